package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damages the texts under {@code seeds/FORMAT}, one for each dialect, and checks every reader against {@link
 * ReaderInvariants}. Give {@code -Despalier.damage.rounds} for a longer search.
 */
@Tag("large")
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
    private static final int ROUNDS = Integer.getInteger("espalier.damage.rounds", 600);
    private static final List<String> FLAGS = List.of(
            "spanning",
            "tree=2",
            "root=ash",
            "label=name",
            "label=2",
            "id=1",
            "parent=2",
            "path=1",
            "separator=.",
            "levels=1,2",
            "max-nodes=3",
            "encoding=UTF-16");

    static List<String> formats() {
        return ServiceLoader.load(TreeReader.class).stream()
                .map(reader -> reader.get().id())
                .sorted()
                .toList();
    }

    private static List<String> seeds(String format) throws IOException {
        Path folder = Path.of("src/test/resources/seeds", format);
        assertThat(folder).as("every reader needs seed texts").isNotEmptyDirectory();
        List<String> seeds = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                seeds.add(Files.readString(file));
            }
        }
        return seeds;
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theSeedsAreSound(String format) throws IOException {
        for (String seed : seeds(format)) {
            Loaded loaded = Reading.load(packed(format, seed.getBytes(UTF_8)), "");
            assertThat(loaded.format()).as(seed).isEqualTo(format);
            assertThat(loaded.tree().maxDepth()).as(seed).isPositive();
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void editedText(String format) throws IOException {
        int trees = assertSurvives(
                format, ROUNDS, (damage, seed) -> damage.edit(seed).getBytes(UTF_8));
        assertThat(trees)
                .as("harm so great that nothing is read would test little")
                .isGreaterThan(ROUNDS / 100);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void corruptedBytes(String format) throws IOException {
        assertSurvives(format, ROUNDS / 4, Damage::corrupt);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void inflatedText(String format) throws IOException {
        assertSurvives(
                format, ROUNDS / 40, (damage, seed) -> damage.inflate(seed).getBytes(UTF_8));
    }

    /** Returns how many of the damaged files gave a tree. */
    private static int assertSurvives(String format, int rounds, Harm harm) throws IOException {
        List<String> seeds = seeds(format);
        List<String> donors = new ArrayList<>(seeds);
        for (String other : formats()) {
            donors.add(seeds(other).get(0));
        }
        Damage damage = new Damage(new Random(format.hashCode()), donors, 6000);
        int trees = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] file = packed(format, harm.to(damage, seeds.get(round % seeds.size())));
            trees += ReaderInvariants.check(file, "from=" + format) ? 1 : 0;
            ReaderInvariants.check(file, round % 3 == 0 ? new String[] {damage.pick(FLAGS)} : new String[0]);
        }
        return trees;
    }

    /** The seed of a workbook is its sheet. */
    private static byte[] packed(String format, byte[] text) throws IOException {
        return format.equals("xlsx") ? Workbooks.zip(Map.of("Sheet", text)) : text;
    }

    private interface Harm {
        byte[] to(Damage damage, String seed) throws IOException;
    }
}
