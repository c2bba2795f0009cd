package dev.espalier.picture.readback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Options;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A label that edges run under is kept legible. */
public interface HaloContract extends Showing {
    @ParameterizedTest
    @EnumSource(Theme.class)
    default void theLabelOfAForkHasARimOfPaperBehindIt(Theme theme) {
        Sheet sheet = sheet(Specimens.wheel(), Options.of(Style.THEME, theme));
        Writing hub = sheet.onlyWriting("Node 0");
        assertThat(sheet.halos()).singleElement().satisfies(halo -> {
            assertThat(sheet.isBehind(halo, hub)).isTrue();
            assertThat(halo.pen().width()).isBetween(hub.size() / 8, hub.size() / 2);
            assertThat(halo.strayFrom(hub.room())).isLessThan(hub.size() / 2);
        });
    }
}
