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

    @Test
    void anOptionAndItsTwinShareTheirValue() {
        Option<Side> side = Option.choice("side", Side.RIGHT, "Which side.");
        Option<Hand> hand = side.as(Hand.class);
        assertThat(Options.DEFAULTS.get(hand)).isEqualTo(Hand.RIGHT);
        assertThat(Options.of(hand, Hand.LEFT).get(side)).isEqualTo(Side.LEFT);
        assertThat(Options.of(side, Side.LEFT)
                        .with(Options.of(hand, Hand.RIGHT))
                        .get(side))
                .isEqualTo(Side.RIGHT);
        assertThat(hand).isEqualTo(side).isNotEqualTo(Option.choice("side", Side.RIGHT, "Which side."));
        assertThatThrownBy(() -> side.as(Direction.class)).isInstanceOf(IllegalArgumentException.class);
    }

    private enum Hand {
        LEFT,
        RIGHT
    }
}
