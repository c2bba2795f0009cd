package dev.espalier.model.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.InputException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegexTest {
    @Test
    void aMatchHasItsGroups() {
        assertThat(new Regex("_(\\d+)").find("oak_12_x").orElseThrow().group(1)).isEqualTo("12");
        assertThat(new Regex("elm").find("oak")).isEmpty();
    }

    @Test
    void endlessBacktrackingInASelectorIsRefused() {
        Fields<String> fields = Fields.of(Outline.tree("o".repeat(50) + "k"));
        assertThatThrownBy(() -> fields.select("label~^(.*o){25}$", note -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'^(.*o){25}$' takes too many steps on 'ooo");
    }

    @Test
    void theBudgetIsForAllTextsTogether() {
        Regex slow = new Regex("^(.*o){6}$");
        String text = "o".repeat(30) + "k";
        assertThat(slow.find(text)).isEmpty();
        assertThatThrownBy(() -> IntStream.range(0, 10_000).forEach(i -> slow.find(text)))
                .hasMessageContaining("too many steps");
    }

    @Test
    void plainWorkOnMuchTextIsNotRefused() {
        Regex plain = new Regex("k$");
        String text = "o".repeat(10_000) + "k";
        assertThat(IntStream.range(0, 6000)).allMatch(i -> plain.find(text).isPresent());
    }

    @Test
    void aGroupThatRepeatsTooOftenIsRefusedWithACureThatWorks() {
        String text = "ab".repeat(500_000);
        assertThatThrownBy(() -> new Regex("^(a|b)*$").find(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[ab]*");
        assertThat(new Regex("^[ab]*$").find(text)).isPresent();
    }
}
