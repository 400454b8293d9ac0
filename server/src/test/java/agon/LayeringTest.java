package agon;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final JavaClasses AGON = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/agon/solver/"))
            .importPackages("agon");

    @Test
    void dataFlowsOneWay() {
        slices().matching("agon.(*)..").should().beFreeOfCycles().check(AGON);
        slices().matching("agon.language.(*)..").should().beFreeOfCycles().check(AGON);
        slices().matching("agon.analysis.(*)..").should().beFreeOfCycles().check(AGON);
    }

    @Test
    void theProtocolAndTheCommandLineStayAtTheEdge() {
        noClasses()
                .that()
                .resideOutsideOfPackage("agon.lsp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.lsp4j..")
                .check(AGON);
        noClasses()
                .that()
                .resideOutsideOfPackage("agon.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(AGON);
    }

    @Test
    void reportsAndPlacesLoadNoXtext() {
        noClasses()
                .that()
                .resideInAnyPackage("agon.report..", "agon.language.text..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "agon.language.ast..")
                .check(AGON);
    }

    /** Lowering translates temporal formulas, so it has their translations checked too. */
    @Test
    void onlyTheAnalysisSolves() {
        noClasses()
                .that()
                .resideInAnyPackage("agon.language..", "agon.report..", "agon.lsp..", "agon.draw..", "agon.play..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("agon\\.solver\\..*(Solver|(?<!Ltl)Check)")
                .check(AGON);
    }

    @Test
    void theArchitectureNamesEveryPackage() throws IOException {
        String page = Project.read(Path.of("docs/architecture.md"));
        for (String module : List.of("solver", "language", "server")) {
            assertThat(Project.files(Path.of(module, "src/main/java"), ".java"))
                    .map(file -> file.getParent().getFileName().toString())
                    .filteredOn(name -> !name.equals("internal"))
                    .allSatisfy(name -> assertThat(page).containsPattern("[`.]" + name + "`"));
        }
    }
}
