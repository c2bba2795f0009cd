package dev.espalier.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.espalier.model.Layout;
import dev.espalier.model.Tracks;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the stages of the picture module to one direction. */
class PictureStagesTest {
    private static final String PICTURE = "dev.espalier.picture";
    private static final List<String> STAGES =
            List.of("text", "color", "encode", "measure", "scene", "label", "paint", "layer", "compose", "fit", "page");

    private static JavaClasses picture;

    @BeforeAll
    static void importModule() {
        picture = new ClassFileImporter().importPath(Run.PROJECT.resolve("picture/target/classes/dev"));
    }

    static List<String> stages() {
        return STAGES;
    }

    @ParameterizedTest
    @MethodSource("stages")
    void aStageUsesNeitherALaterOneNorTheDoors(String stage) {
        Stream<String> later = STAGES.stream().skip(STAGES.indexOf(stage) + 1).map(name -> PICTURE + "." + name);
        noClasses()
                .that()
                .resideInAPackage(PICTURE + "." + stage)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.concat(later, Stream.of(PICTURE)).toArray(String[]::new))
                .check(picture);
    }

    @Test
    void everyPackageIsAStageOrExported() {
        Stream<String> packages =
                Stream.concat(STAGES.stream(), Stream.of("look", "mark")).map(name -> PICTURE + "." + name);
        classes()
                .should()
                .resideInAnyPackage(Stream.concat(packages, Stream.of(PICTURE)).toArray(String[]::new))
                .check(picture);
    }

    @Test
    void onlyTheLayoutRunnerRunsALayout() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName(PICTURE + ".fit.LayoutRunner")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a layout is run",
                        access -> access.getTargetOwner().isAssignableTo(Layout.class)
                                && List.of("draw", "place").contains(access.getName())))
                .check(picture);
    }

    @Test
    void measuringAndPlacingLabelsKnowNoColour() {
        noClasses()
                .that()
                .resideInAnyPackage(PICTURE + ".measure", PICTURE + ".scene", PICTURE + ".label")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Swatch|Colors|Palettes|Theme|Coloring|Pen)")
                .check(picture);
    }

    @Test
    void nothingGuessesTraitsFromTracks() {
        noClasses().should().dependOnClassesThat().areAssignableTo(Tracks.class).check(picture);
    }
}
