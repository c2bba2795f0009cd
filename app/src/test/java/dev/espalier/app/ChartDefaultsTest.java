package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a staff list, a breakdown and a long list look like when no flag says. */
class ChartDefaultsTest {
    private static final String STAFF = "Name,Title,Reports to\nOak,Warden,\nElm,Pruner,Oak\nAsh,,Oak\n";

    private static Run draw(String input, String flags) {
        return Run.of(input, ("draw - " + flags).strip().split(" "));
    }

    private static String layoutOf(String input, String flags) {
        return Pattern.compile("\"layout\": ?\"([a-z-]+)\"")
                .matcher(draw(input, "--to json " + flags).ok())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String staff(int size) {
        return IntStream.range(1, size)
                .mapToObj(i -> "Seedling " + i + ",Keeper of the Northern Beds,Seedling " + (i - 1) / 7 + "\n")
                .collect(Collectors.joining("", "Name,Title,Boss\nSeedling 0,Warden,\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            Name,Supervisor/Oak,/Elm,Oak                                                 | compact
            Mitarbeiter,Funktion,Vorgesetzter/Oak,Leiter,/Elm,Koch,Oak                   | compact
            Nom,Poste,Supérieur/Oak,Chef,/Elm,Commis,Oak                                 | compact
            id,parent,name,Job Title/1,,Oak,Warden/2,1,Elm,Pruner                        | compact
            {"name":"Red Oak","role":"Warden","children":[{"name":"Wych Elm","role":"Cook"}]} | compact
            CEO/  Sales/  Works                                                          | compact
            WBS,Name/1,House/1.1,Roof/1.2,Walls                                          | compact
            Task,Parent/House,/Roof,House                                                | compact
            House/  1 Roof/    1.1 Tiles/    1.2 Beams/  2 Walls                         | compact
            @startwbs/* House/** Roof/@endwbs                                            | compact
            @startmindmap/* House/** Roof/@endmindmap                                    | layered
            id,parent,name,Manager/1,,Shop,Oak/2,1,Till,Elm                              | layered
            id,parent,name,position/1,,Main Menu,1/2,1,Open File,2                       | layered
            {"name":"window","role":"dialog","children":[{"name":"ok","role":"button"}]} | layered
            Flour/  1 cup/    2 spoons/  3 cups                                          | layered
            """)
    void chartsAreKnownByTheirFieldsAndNumbers(String lines, String layout) {
        assertThat(layoutOf(lines.replace('/', '\n') + "\n", "")).isEqualTo(layout);
    }

    @ParameterizedTest
    @CsvSource({
        "-O method=preorder,layered",
        "--direction right,layered",
        "--edges curved,layered",
        "--points,layered",
        "--direction down --gap 5,compact",
        "-O aspect=1:1,compact"
    })
    void flagsWrittenForLayersKeepLayers(String flags, String layout) {
        assertThat(layoutOf(STAFF, flags)).isEqualTo(layout);
    }

    @Test
    void peopleGetCardsWhereverThereAreBoxes() {
        Stream.of("", "-l boxes", "-l layered --direction right", "-l hv")
                .forEach(flags -> assertThat(draw(STAFF, flags).ok()).contains(">Pruner<", "bold"));
        Stream.of("--text {Name}", "--leaf-text {Name}", "-l indented")
                .forEach(flags -> assertThat(draw(STAFF, flags).ok()).doesNotContain("Pruner", "Warden"));
    }

    @Test
    void aChartStaysOneOnAPageAndLosesTitlesBeforeNames() {
        assertThat(layoutOf(staff(80), "--page slide")).isEqualTo("compact");
        Run crowded = draw(staff(300), "--page slide");
        assertThat(crowded.ok()).contains("Seedling 299<").doesNotContain("Keeper");
        assertThat(crowded.errors()).contains("left out the job titles").doesNotContain("labels for want");
    }

    @Test
    void aColumnBeginsByNamingTheParentsOfItsRows() {
        String list = "((a,b,c,d,e,f,g,h,i,j,k,l)Inner,m)Top;";
        String svg = draw(list, "-l indented -O columns=3 --text {label}!").ok();
        assertThat(svg.split(">Inner!<", -1)).hasSize(4);
        assertThat(svg.split(">Top!</text>", -1)).hasSize(4);
        assertThat(svg.split("class=\"edge\" data-node=\"14\"", -1))
                .as("a piece in each column")
                .hasSize(4);
        assertThat(draw(list, "-l indented -O columns=3 --direction left").ok().split(">Top</text>", -1))
                .hasSize(4);
        Run.of(list, "check", "-", "-l", "indented", "-O", "columns=3").ok();
    }
}
