package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The page's shape and assistants, from the command line. */
class CompactChartsTest {
    private static final String OFFICE = "name,parent\nOak,\nElm,Oak\nIvy,Oak\nAsh,Oak\nYew,Elm\n";
    private static final String CROWD = IntStream.range(0, 120)
            .mapToObj(person -> "Person " + person + ",Chief\n")
            .collect(Collectors.joining("", "name,parent\nChief,\n", ""));

    private static Run run(String input, String command) {
        return Run.of(input, command.split(" "));
    }

    private static double aspectChosen(String flags) {
        Matcher note = Pattern.compile("aspect=(\\d+):(\\d+)")
                .matcher(run(CROWD, "draw - -l compact " + flags).errors());
        assertThat(note.find()).isTrue();
        return Double.parseDouble(note.group(1)) / Double.parseDouble(note.group(2));
    }

    @Test
    void theAspectIsThatOfTheRoomOnThePageUnlessItIsGiven() {
        assertThat(aspectChosen("--page slide")).isBetween(1.75, 1.9);
        assertThat(aspectChosen("--page 500x1000")).isBetween(0.45, 0.5);
        assertThat(aspectChosen("--page 1000x400 --heading Staff")).isGreaterThan(aspectChosen("--page 1000x400"));
        assertThat(run(CROWD, "draw - -l compact --page slide -O aspect=1:1").errors())
                .doesNotContain("aspect");
    }

    @Test
    void theStemGapFollowsAGapThatIsGiven() {
        String draw = "draw - -l compact --gap 5";
        assertThat(run(CROWD, draw).ok())
                .isEqualTo(run(CROWD, draw + " -O stem-gap=5").ok())
                .isNotEqualTo(run(CROWD, draw + " -O stem-gap=12").ok());
    }

    @Test
    void assistantsGetALayoutThatPlacesThemAndSurviveReshaping() {
        assertThat(run(OFFICE, "check - --assistant Ivy --assistant Yew --sort name --fold Elm")
                        .ok())
                .containsPattern("ok +assistants-beside");
        assertThat(run(OFFICE, "draw - --assistant Ivy --page a4").errors()).doesNotContain("warning");
    }

    @Test
    void saysWhereAssistantsAreDrawnAsUsual() {
        assertThat(run(OFFICE, "draw - --assistant Elm --assistant Oak").errors())
                .contains("only a leaf", "Oak", "1 more");
        assertThat(run(OFFICE, "draw - --assistant Ivy -l radial").errors()).contains("warning", "-l compact");
    }
}
