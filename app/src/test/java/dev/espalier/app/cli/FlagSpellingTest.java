package dev.espalier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.app.Run;
import dev.espalier.app.commands.DrawCommand;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.text.Names;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlagSpellingTest {
    private final FlagSpelling spelling = DrawCommand.spelling(new Services(List.of(), Terminal.silent()));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            `pages` keeps all                          | --pages keeps all
            give `from=csv` `id=1` `parent=7`          | give --from csv --id 1 --parent 7
            give `scale=0.5` or less                   | give --scale 0.5 or less
            choose another with `tree=N`               | choose another with --tree N
            `key`, `match`, `max-size`, `min-font`     | --key, --match, --max-size, --min-font
            `legend=off` `points=on` `points=off`      | --legend off --points --points=false
            try `layout=indented`                      | try -l indented
            give `convex.lengths=weights`              | give -O lengths=weights
            `perfect-angle.method` `layered.points=on` | -O method -O points=on
            `Reshaper.subtree` `Reshaper.foldAtDepth`  | --root --max-depth
            `Reshaper.rerootAtMidpoint` `Reshaper.drop`| --reroot midpoint --drop
            add `Look.colorBy` or `Look.track`         | add --color-by or --track
            `Look.palette(VALUE=COLOR,...)`            | --palette VALUE=COLOR,...
            `Look.leafText($1)`                        | --leaf-text $1
            name the file's `encoding`, or it's lost   | name the file's --encoding, or it's lost
            no key 'a'; give `label` one of 'b', 'c'   | no key 'a'; give --label one of 'b', 'c'
            no sheet ''; give `sheet` the sheets' name | no sheet ''; give --sheet the sheets' name
            """)
    void spellsOptionsAndCallsAsFlags(String message, String spelt) {
        assertThat(spelling.spell(message)).isEqualTo(spelt);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"`colour`", "`Look.dress`", "`Look.gap`", "`convex.colour=red`", "`nowhere.gap`", "a ` b", "``"})
    void leavesUnknownNames(String message) {
        assertThat(spelling.spell(message)).isEqualTo(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"`gap`", "it's `gap`", "dogs' `gap`", "é'é `gap` x", "`"})
    void leavesTheUsersText(String text) {
        assertThat(spelling.spell("no node is " + Names.quote(text) + "; give `key`"))
                .isEqualTo("no node is " + Names.quote(text) + "; give --key");
    }

    @Test
    void theCommandLeavesANameThatLooksLikeAnOption() {
        assertThat(Run.of("(a,b);", "draw", "-", "--root", "`gap`").errors()).contains("'`gap`'");
    }
}
