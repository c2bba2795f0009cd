package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void valuesAreTypedParsedAndDefaulted() {
        Options options =
                Options.of(Layout.GAP, 2.5).withText(Layout.DIRECTION, "RIGHT").withDefault(Layout.GAP, 9.0);
        assertThat(options).hasToString("gap=2.5 direction=right");
        assertThat(options.get(Layout.EDGES)).isEqualTo(EdgeStyle.STRAIGHT);
    }

    @Test
    void badValuesGetTheRangeOrTheLikelyWord() {
        assertThatThrownBy(() -> Layout.DIRECTION.parse("rihgt")).hasMessageContaining("did you mean 'right'");
        assertThatThrownBy(() -> Layout.GAP.parse("wide")).hasMessageContaining("a number from 0.001");
        assertThatThrownBy(() -> Options.of(Layout.GAP, Double.NaN)).isInstanceOf(InputException.class);
    }
}
