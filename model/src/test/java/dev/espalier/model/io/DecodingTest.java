package dev.espalier.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static final TreeLoader LOADER = new TreeLoader(List.of(new StubReader("any", Match.POSSIBLE)));
    private static final String TEXT = "(Café, Früh);\n";

    private static Loaded load(byte[] bytes, Options options) throws IOException {
        return LOADER.load(new ByteArrayInputStream(bytes), "", options);
    }

    private static String decoded(byte[] bytes) throws IOException {
        return load(bytes, Options.DEFAULTS).tree().label(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkBeatsTheUser(String charset) throws IOException {
        String text = "木🌳é".repeat(5000);
        Options misled = Options.DEFAULTS.withText(TreeLoader.ENCODING, "Shift_JIS");
        assertThat(load(("\uFEFF" + text).getBytes(charset), misled).tree().label(0))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void theCommonEncodingsNeedNoMarkPackedOrNot(String charset) throws IOException {
        assertThat(decoded(TEXT.getBytes(charset))).isEqualTo(TEXT);
        assertThat(decoded(StubReader.gzip(TEXT.getBytes(charset)))).isEqualTo(TEXT);
    }

    @Test
    void utf16IsToldEvenWithLettersThatHaveAZeroOnTheOtherSide() throws IOException {
        assertThat(decoded("(一,a,b,c);".getBytes("UTF-16BE"))).isEqualTo("(一,a,b,c);");
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-2, ISO-8859-2", "UTF-16, UTF-8", "no-such, UTF-8", "-1, UTF-8"})
    void anXmlDeclarationIsBelievedWhereItCanBeTrue(String declared, String actual) throws IOException {
        String text = "\n<?xml version='1.0' encoding = \"" + declared + "\"?><a>Łódź</a>";
        assertThat(decoded(text.getBytes(actual))).isEqualTo(text);
    }

    @Test
    void fallingBackToWindows1252IsNotedWithItsLine() throws IOException {
        assertThat(load(("a\n".repeat(20_000) + "é").getBytes("windows-1252"), Options.DEFAULTS)
                        .notes())
                .singleElement()
                .asString()
                .startsWith("line 20001 is not UTF-8");
    }

    @Test
    void aMixOfEncodingsIsRefusedAtItsLine() throws IOException {
        byte[] mixed = Bytes.concat("é\n\n".getBytes(UTF_8), "é!".getBytes("windows-1252"));
        assertThatThrownBy(() -> decoded(mixed)).isInstanceOfSatisfying(InputException.class, refusal -> {
            assertThat(refusal).hasMessageStartingWith("3: this is not valid UTF-8");
            assertThat(List.of(refusal.line(), refusal.column())).containsExactly(3L, 0L);
        });
        assertThat(load(mixed, Options.DEFAULTS.withText(TreeLoader.ENCODING, "latin1"))
                        .tree()
                        .label(0))
                .isEqualTo("Ã©\n\né!");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PK\3\4 a spreadsheet",
                "\0\0\0\0\0\0ab",
                "a lone \0 among many other bytes",
                "one more \0 among many other bytes!",
                "a\0b\0c\0\0d"
            })
    void binaryFilesAreRefused(String bytes) {
        assertThatThrownBy(() -> decoded(bytes.getBytes(UTF_8))).hasMessageContaining("not a text file");
    }

    @Test
    void theSizeLimitCountsUnpackedBytes() throws IOException {
        Options oneMegabyte = Options.of(TreeLoader.MAX_SIZE, 1);
        byte[] full = "x".repeat(1 << 20).getBytes(UTF_8);
        assertThat(load(full, oneMegabyte).tree().label(0)).hasSize(1 << 20);
        assertThatThrownBy(() -> load(StubReader.gzip(Bytes.concat(full, new byte[] {'x'})), oneMegabyte))
                .hasMessageContainingAll("larger than 1 MB", "`max-size`");
    }

    @Test
    void gzipCutShortAnywhereIsRefused() throws IOException {
        byte[] packed = StubReader.gzip(TEXT.getBytes(UTF_8));
        for (int length = 2; length < packed.length; length++) {
            byte[] cut = Arrays.copyOf(packed, length);
            assertThatThrownBy(() -> decoded(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("gzip");
        }
    }

    @Test
    void aCodeFenceComesOffOnlyIfItHoldsEverything() throws IOException {
        assertThat(decoded("```dot\nab\n```\n".getBytes(UTF_8))).isEqualTo("      \nab\n");
        for (String kept : List.of("```\na\n```\n# b", "```\na", "```a```", "```")) {
            assertThat(decoded(kept.getBytes(UTF_8))).isEqualTo(kept);
        }
    }

    @Test
    void onlyAFileThatIsBlankToItsEndIsEmpty() throws IOException {
        assertThatThrownBy(() -> decoded(" \n".getBytes(UTF_8))).hasMessageContaining("empty");
        assertThat(decoded((" ".repeat(20_000) + "a").getBytes(UTF_8))).endsWith("a");
    }
}
