package dev.espalier.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @Test
    void aQuoteIsOneShortLine() {
        assertThat(Names.quote("a\nb\u001B")).isEqualTo("'a b '");
        assertThat(Names.quote("x".repeat(60))).isEqualTo("'" + "x".repeat(60) + "'");
        assertThat(Names.quote("🌳".repeat(60) + "x")).isEqualTo("'" + "🌳".repeat(60) + "...'");
    }

    @ParameterizedTest
    @CsvSource({
        "RADIAL, radial", "radail, radial", "adial, radial", "xxradial, radial", "rxxxal,", "per, perfect-angle",
                "pers,",
        "prfct-ngl, perfect-angle", "prfct-ng,", "boxe, boxes", "bo, box", "la,", "lay, layered", "tidy,"
    })
    void aSlipOrAStartFindsTheNearestWord(String typed, String meant) {
        assertThat(Names.closest(typed, List.of("radial", "perfect-angle", "boxes", "box", "layered")))
                .isEqualTo(Optional.ofNullable(meant));
    }

    @Test
    void aSuggestionAlwaysListsTheChoices() {
        assertThat(Names.suggest("dwn", List.of("down", "right")))
                .isEqualTo("did you mean 'down'? Or choose from down, right");
        assertThat(Names.suggest("sideways", List.of("down", "right"))).isEqualTo("choose from down, right");
    }
}
