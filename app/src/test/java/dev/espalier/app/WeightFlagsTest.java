package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where amounts come from, and that reshaping keeps them true. */
class WeightFlagsTest {
    private static final String DU = "8\t./a/x\n12\t./a/y\n24\t./a\n4\t./b\n32\t.\n";
    private static final String STACKS = "main;read 3\nmain;read;parse 2\nmain;write 1\nmain 9\n";
    private static final String TOTALS = "id,parent,cost\nall,,10\nrent,all,6\nfood,all,3\n";

    private static Run draw(String input, String flags) {
        return Run.of(input, ("draw - " + flags).split(" "));
    }

    private static List<Double> weights(Run run) {
        return Pattern.compile("\"weight\":([^,}]+)")
                .matcher(run.ok())
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .toList();
    }

    private static List<Double> weights(String input, String flags) {
        return weights(draw(input, "-l icicle --to json " + flags));
    }

    @Test
    void readersKnowTotalsFromOwnAmounts() {
        assertThat(weights(DU, "")).containsExactly(32.0, 24.0, 8.0, 12.0, 4.0);
        assertThat(weights(STACKS, "")).containsExactly(15.0, 5.0, 2.0, 1.0);
        assertThat(weights(STACKS, "--weight count")).containsExactly(15.0, 5.0, 2.0, 1.0);
        assertThat(weights(DU, "--weights own")).startsWith(80.0, 44.0);
    }

    @Test
    void aTablesTotalsAreAGuessThatIsTold() {
        Run guessed = draw(TOTALS, "-l icicle --to json --weight cost");
        assertThat(weights(guessed)).containsExactly(10.0, 6.0, 3.0);
        assertThat(guessed.errors()).contains("seems to hold totals", "give --weights own");
        assertThat(weights(TOTALS, "--weight cost --weights own")).containsExactly(19.0, 6.0, 3.0);
        Run tooSmall = draw(TOTALS.replace("10", "2"), "-l icicle --to json --weight cost --weights total");
        assertThat(weights(tooSmall)).startsWith(9.0);
        assertThat(tooSmall.errors()).contains("less than the sum");
    }

    @Test
    void withoutAmountsEachLeafCountsOneAlsoInAFold() {
        assertThat(weights("((a,b,c)d,e)f;", "--fold d")).containsExactly(4.0, 3.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource({
        "--max-depth 1, 32 24 4",
        "--drop y, 20 12 8 4",
        "--contract a, 32 8 12 4",
        "--root a, 24 8 12",
        "--sort weight, 32 4 24 8 12"
    })
    void reshapingKeepsWeightsTrue(String flags, String expected) {
        assertThat(weights(DU, flags))
                .containsExactlyElementsOf(
                        Stream.of(expected.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void aFolderAndUnitsAreBytesAndBareSizesAreNot(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("seeds"), new byte[2048]);
        assertThat(Run.of("", "draw", folder.toString(), "-l", "treemap").ok()).contains("2 KiB");
        assertThat(draw("1.5M\t./a/x\n1.5M\t./a\n", "-l treemap").ok()).contains("1.5 MiB");
        assertThat(draw(DU, "-l treemap").ok()).doesNotContain(" B<", "KiB");
    }

    @Test
    void theDefaultLayoutStaysAndANoteNamesTheFittingOne() {
        assertThat(draw(DU, "--to json").ok()).contains("\"layout\":\"indented\"");
        assertThat(draw(DU, "--page a4").errors()).contains("give -l treemap");
        assertThat(draw(STACKS, "").errors()).contains("give -l icicle --direction up");
        assertThat(draw(DU, "-l layered").errors()).doesNotContain("treemap");
    }

    @Test
    void askingForWeightsChoosesALayoutThatShowsThemOrWarns() {
        assertThat(draw(TOTALS, "--weight cost --to json").ok()).contains("\"layout\":\"treemap\"", "\"edges\":[]");
        assertThat(draw(TOTALS, "--weight cost -l layered").errors())
                .contains("warning: the layered layout does not show --weight");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-6|0|'rent' has the amount -6",
                "0|0|give --weight leaves",
                "''|''|every amount is 0 or missing",
                "six|3|which is no number",
                "1e308|1e308|more than a number can hold"
            })
    void amountsThatNoAreaCanShowAreRefused(String rent, String food, String message) {
        Run run = draw(
                "id,parent,cost\nall,,0\nrent,all," + rent + "\nfood,all," + food + "\n",
                "-l pack --weight cost --max-depth 0");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).contains(message);
    }

    @Test
    void nodesWithoutWeightAreCounted() {
        assertThat(draw(TOTALS.replace("3", "0"), "--weight cost").errors())
                .contains("weigh 0 have no area: 1, such as 'food'");
    }
}
