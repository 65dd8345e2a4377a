package staircase;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import staircase.expression.FormulaText;
import staircase.expression.PlainText;
import staircase.expression.TreeText;
import staircase.report.Report;

class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "staircase.control",
            "staircase.number",
            "staircase.modular",
            "staircase.poly",
            "staircase.poly.elimination",
            "staircase.poly.algebraic",
            "staircase.groebner",
            "staircase.ideal",
            "staircase.quotient",
            "staircase.rur",
            "staircase.roots",
            "staircase.family",
            "staircase.variety",
            "staircase.real",
            "staircase.points",
            "staircase.eliminant",
            "staircase.parametric",
            "staircase.expression",
            "staircase.reduction",
            "staircase.reduction.back",
            "staircase.result",
            "staircase.solve.proof",
            "staircase.solve",
            "staircase.read.text",
            "staircase.read.syntax",
            "staircase.read.system",
            "staircase.read.script",
            "staircase.read.points",
            "staircase.read",
            "staircase.report.reader",
            "staircase.report",
            "staircase.check",
            "staircase.explain",
            "staircase.explain.steps",
            "staircase.export.notation",
            "staircase.export",
            "staircase.task.run",
            "staircase.task",
            "staircase",
            "staircase.cli");

    /** Calls that TeaVM gets wrong, or whose results differ between engines. */
    private static final String BANNED = String.join(
            "|",
            "java\\.math\\.BigInteger\\.(sqrt|sqrtAndRemainder|doubleValue|floatValue)",
            "java\\.math\\.BigDecimal\\.(sqrt|doubleValue|floatValue)",
            "java\\.lang\\.Number\\.(doubleValue|floatValue)",
            "java\\.util\\.(Splittable)?Random\\..*",
            "java\\.util\\.Collections\\.shuffle",
            "java\\.lang\\.(Strict)?Math\\.(random|log.*|exp.*|pow|cbrt|hypot|fma|multiplyHigh|a?(sin|cos|tan)[h2]?)",
            "java\\.lang\\.System\\.(nanoTime|currentTimeMillis)");

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("staircase");

    @Test
    void eachPackageUsesOnlyThoseAboveIt() {
        assertTrue(CORE.stream().map(JavaClass::getPackageName).allMatch(LAYERS::contains));
        for (int k = 0; k + 1 < LAYERS.size(); k++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(k))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(k + 1, LAYERS.size()).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CORE);
        }
    }

    @Test
    void theSolverAndItsResultsKnowNoReportAndNoPrinter() {
        noClasses()
                .that()
                .resideInAnyPackage("staircase.result..", "staircase.solve..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("staircase.report..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(PlainText.class, TreeText.class, FormulaText.class)
                .check(CORE);
    }

    @Test
    void tasksAndExplanationsWriteReportsAndNeverReadThem() {
        Set<String> writing = Set.of("Report.builder", "Report.FORMAT");
        List<String> found = CORE.stream()
                .filter(type -> type.getPackageName().matches("staircase\\.(task|explain).*"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(call -> call.getTargetOwner().getPackageName().startsWith("staircase.report"))
                .filter(call -> call.getTargetOwner().isEquivalentTo(Report.Builder.class)
                        ? call.getName().equals("without")
                        : !writing.contains(call.getTargetOwner().getSimpleName() + "." + call.getName()))
                .map(JavaAccess::getDescription)
                .toList();
        assertEquals(List.of(), found);
    }

    @Test
    void theClassesOfTheTasksAndOfTheSolverFormNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().matches("staircase\\.(task|solve).*")
                                ? SliceIdentifier.of(type.getName().split("\\$", -1)[0])
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the top-level classes of task and solve";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CORE);
    }

    @Test
    void oneClassWritesTheCertainty() throws IOException {
        List<String> writers = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).matches("(?s).*text\\(\\s*\"certainty\",.*")) {
                    writers.add(file.getFileName().toString());
                }
            }
        }
        assertEquals(List.of("EvidenceKeys.java"), writers);
    }

    @Test
    void onlyTheCommandLineUsesThreadsFilesOrPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("staircase.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "java.util.concurrent..", "java.nio.file..", "org.teavm..")
                .check(CORE);
    }

    @Test
    void nothingThatRunsInTheBrowserMakesACallThatDiffersThere() {
        List<String> found = CORE.stream()
                .filter(type -> !type.getPackageName().equals("staircase.cli"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(call -> (call.getTargetOwner().getName() + "." + call.getName()).matches(BANNED))
                .map(JavaAccess::getDescription)
                .toList();
        assertEquals(List.of(), found);
    }

    @Test
    void thePublicApiIsTheseTypesAndNoOthers() {
        assertEquals(
                Set.of(
                        "Staircase",
                        "Request",
                        "ProgressListener",
                        "Workers",
                        "StaircaseException",
                        "Report",
                        "Builder"),
                CORE.stream()
                        .filter(type -> Set.of("staircase", "staircase.report").contains(type.getPackageName()))
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName)
                        .collect(Collectors.toSet()));
    }
}
