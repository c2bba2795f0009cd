package dev.espalier.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads every module's classes from disk, so that a new module is covered as it is. ArchUnit fails a rule that matches nothing. */
class ArchitectureTest {
    private static final String LAYOUTS = "dev.espalier.layout..";
    private static final String IMAGE_DECODER = "dev.espalier.picture.encode.Thumbnails";
    private static final String[] EVERYWHERE = {
        "java..", "com.google.common..", "com.google.auto.service..", "org.jspecify.."
    };

    /** The classes of layouts that use packages which plugins cannot. Add none: export what a layout needs instead. */
    private static final Set<String> OLDER_USERS_OF_INTERNALS = Set.of(
            "boxes.ExactBoxes",
            "convexfaces.ConvexLayout",
            "convexfaces.EdgeLengths",
            "convexfaces.FaceGuides",
            "layered.DendrogramLayout",
            "layered.GridColumns",
            "layered.LayeredLayout",
            "layered.Layers",
            "lombardi.ConcentricPaths",
            "lombardi.Container",
            "lombardi.LombardiLayout",
            "lombardi.TwoDisks",
            "perfectangle.Annuli",
            "perfectangle.HeavyPathRings",
            "perfectangle.PerfectAngleLayout",
            "radial.CircularLayout",
            "radial.PolarTidy",
            "radial.RadialLayout",
            "radial.RingSpacing",
            "radial.Wedges");

    private static JavaClasses all;

    @BeforeAll
    static void importModules() throws IOException {
        try (Stream<Path> folders = Files.list(Run.PROJECT)) {
            all = new ClassFileImporter()
                    .importPaths(
                            folders.filter(module -> Files.exists(module.resolve("src/main/java/module-info.java")))
                                    .map(module -> module.resolve("target/classes/dev"))
                                    .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "geometry, geometry",
        "model, model geometry",
        "layout, layout model geometry",
        "verify, verify model geometry",
        "picture, picture model geometry",
        "render.svg, render.svg picture model geometry"
    })
    void aModuleUsesOnlyWhatItMay(String module, String allowed) {
        Stream<String> own = Arrays.stream(allowed.split(" ")).map(name -> "dev.espalier." + name + "..");
        classes()
                .that()
                .resideInAPackage("dev.espalier." + module + "..")
                .and()
                .doNotHaveFullyQualifiedName(IMAGE_DECODER)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(own, Arrays.stream(EVERYWHERE)).toArray(String[]::new))
                .check(all);
    }

    /** Programs link these modules without {@code java.desktop}. */
    @Test
    void onlyTheImageDecoderNeedsTheDesktop() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.espalier.picture..", "dev.espalier.render.svg..")
                .and()
                .doNotHaveFullyQualifiedName(IMAGE_DECODER)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.awt..")
                .check(all);
        classes()
                .that()
                .haveFullyQualifiedName(IMAGE_DECODER)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "javax.imageio..", "dev.espalier.picture..", "dev.espalier.geometry..")
                .check(all);
    }

    @Test
    void everyLayoutModuleKeepsToItsOwnPackage() throws IOException {
        try (Stream<Path> folders = Files.list(Run.PROJECT)) {
            assertThat(folders.filter(folder -> folder.getFileName().toString().startsWith("layout-")))
                    .isNotEmpty()
                    .allSatisfy(module -> classes()
                            .should()
                            .resideInAPackage("dev.espalier."
                                    + module.getFileName().toString().replace('-', '.') + "..")
                            .check(new ClassFileImporter().importPath(module.resolve("target/classes/dev"))));
        }
    }

    @Test
    void layoutsDoNotKnowEachOther() {
        slices().matching("dev.espalier.layout.(*)..")
                .should()
                .notDependOnEachOther()
                .check(all);
    }

    /** Comparing both ways makes the list shrink with each class that is mended, and keeps others off it. */
    @Test
    void layoutsUseOnlyWhatAPluginMayExceptForTheOlderOnes() throws IOException {
        Set<String> exported = new HashSet<>();
        for (String module : List.of("geometry", "model")) {
            try (InputStream in =
                    Files.newInputStream(Run.PROJECT.resolve(module + "/target/classes/module-info.class"))) {
                ModuleDescriptor.read(in).exports().stream()
                        .filter(export -> !export.isQualified())
                        .forEach(export -> exported.add(export.source()));
            }
        }
        assertThat(all.stream()
                        .filter(user -> user.getPackageName().startsWith("dev.espalier.layout."))
                        .filter(user -> user.getDirectDependenciesFromSelf().stream()
                                .map(use -> use.getTargetClass().getPackageName())
                                .anyMatch(used -> used.matches("dev\\.espalier\\.(model|geometry).*")
                                        && !exported.contains(used)))
                        .map(user -> user.getName().replaceAll("^dev\\.espalier\\.layout\\.|\\$.*", "")))
                .hasSameElementsAs(OLDER_USERS_OF_INTERNALS);
    }

    @Test
    void nothingElseNamesALayoutOrAReader() {
        noClasses()
                .that()
                .resideOutsideOfPackages(LAYOUTS, "dev.espalier.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(LAYOUTS, "dev.espalier.formats..")
                .check(all);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.espalier.render.svg..", "dev.espalier.render.print.."})
    void nothingElseNamesARenderer(String renderer) {
        noClasses()
                .that()
                .resideOutsideOfPackage(renderer)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(renderer)
                .check(all);
    }

    @Test
    void renderersOnlyPaint() {
        noClasses()
                .that()
                .resideInAPackage("dev.espalier.render..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.espalier.picture.text..",
                        "dev.espalier.picture.encode..",
                        "dev.espalier.picture.measure..",
                        "dev.espalier.picture.scene..",
                        "dev.espalier.picture.label..",
                        "dev.espalier.picture.paint..",
                        "dev.espalier.picture.layer..",
                        "dev.espalier.picture.compose..",
                        "dev.espalier.picture.fit..",
                        "dev.espalier.picture.page..",
                        "dev.espalier.model.data..")
                .check(all);
    }

    @ParameterizedTest
    @CsvSource({"cli, plugins", "cli, commands", "cli, view", "plugins, commands", "plugins, view", "commands, view"})
    void aPackageOfTheCommandUsesNoneAboveIt(String lower, String upper) {
        noClasses()
                .that()
                .resideInAPackage("dev.espalier.app." + lower)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.espalier.app." + upper)
                .check(all);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.espalier.(**)").should().beFreeOfCycles().check(all);
    }

    @Test
    void librariesLeaveTheProcessAlone() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.espalier.app..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .accessField(System.class, "in")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(all);
    }
}
