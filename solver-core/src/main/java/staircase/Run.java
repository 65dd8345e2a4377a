package staircase;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import staircase.number.Field;
import staircase.number.Lifter;
import staircase.number.Primes;
import staircase.number.Progress;
import staircase.number.Refusal;
import staircase.number.Schedule;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.report.Report;
import staircase.syntax.PlainText;
import staircase.syntax.PolynomialSystem;
import staircase.syntax.SystemReader;

/** One request being answered: its input and options, and the notes and steps that gather on the way. */
final class Run {
    private final Request request;
    private final Options options;
    private final ProgressListener listener;
    private final Workers workers;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Report> steps = new ArrayList<>();

    Run(Request request, Options options, ProgressListener listener, Workers workers) {
        this.request = request;
        this.options = options;
        this.listener = listener;
        this.workers = workers;
        notes.addAll(request.notes());
    }

    String input() {
        return request.input();
    }

    Options options() {
        return options;
    }

    ProgressListener listener() {
        return listener;
    }

    Progress progress() {
        return listener::progress;
    }

    /** A lifter on this run's threads, with primes drawn from {@code seed}. */
    Lifter lifter(long seed) {
        // The page's workers cannot wait for each other, and bring a schedule of their own.
        return new Lifter(new Primes(seed), progress(), workers instanceof Schedule own ? own : new Threads(workers));
    }

    private record Threads(Workers workers) implements Schedule {
        @Override
        public int count() {
            return workers.count();
        }

        @Override
        public void runAll(List<Runnable> jobs) {
            workers.runAll(jobs);
        }
    }

    /** The field that the options ask for, if they do. */
    Optional<Field> field() {
        return option(Option.FIELD, SystemReader::field);
    }

    /** Reads the input as a system, which may have parameters. */
    PolynomialSystem readSystem() {
        progress().begin("Reading");
        PolynomialSystem system = SystemReader.read(input(), field().orElse(null));
        notes.addAll(system.notes());
        return system;
    }

    /** Reads the input for a task that works on the equations alone, and takes no parameters. */
    PolynomialSystem readEquations() {
        PolynomialSystem system = readSystem();
        if (system.parameterCount() > 0) {
            throw Refusal.badInput(request.task() + " takes no parameters. Use cases, or list "
                    + String.join(", ", system.parameters()) + " among the variables.");
        }
        if (!system.conditions().isEmpty()) {
            note("The conditions were not applied: " + request.task() + " describes the equations alone.");
        }
        return system;
    }

    /** The polynomial that an option gives, if it is set. */
    Optional<Polynomial> polynomial(Option option, Ring ring) {
        return option(option, text -> SystemReader.expression(text, ring, this::note));
    }

    private <T> Optional<T> option(Option option, Function<String, T> reader) {
        return options.text(option).map(text -> read(option, text, reader));
    }

    /** Reads one value of an option, and names the option in any refusal. */
    static <T> T read(Option option, String text, Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (Refusal refusal) {
            throw refusal.inOption(option.flag());
        }
    }

    void note(String note) {
        notes.add(note);
    }

    boolean wantsSteps() {
        return options.flag(Option.STEPS);
    }

    /** A step of the working, to which more keys can be added before it is {@linkplain #addStep added}. */
    static Report.Builder step(String title, String text, List<String> polynomials, String source) {
        return Report.builder()
                .text("title", title)
                .text("text", text)
                .texts("polynomials", polynomials)
                .text("source", source);
    }

    void addStep(Report.Builder step) {
        steps.add(step.build());
    }

    int stepCount() {
        return steps.size();
    }

    /** Forgets the steps of an attempt that was abandoned. */
    void dropStepsFrom(int count) {
        steps.subList(count, steps.size()).clear();
    }

    /** The whole report on a system: the keys that all reports have, around the task's own {@code answer}. */
    Report report(PolynomialSystem system, Report.Builder answer) {
        Report.Builder read = Report.builder()
                .texts("parameters", system.parameters())
                .texts("equations", PlainText.of(system.equations()));
        if (!system.conditions().isEmpty()) {
            read.texts(
                    "conditions",
                    system.conditions().stream().map(PlainText::of).toList());
        }
        return report(system.ring().field(), system.variables(), read.all(answer.build()));
    }

    /** The whole report on any input. */
    Report report(Field field, List<String> variables, Report.Builder answer) {
        Report.Builder report = Report.builder()
                .count("format", Report.FORMAT)
                .text("task", request.task())
                .text("field", field.toString())
                .texts("variables", variables)
                .all(answer.build())
                .texts("notes", List.copyOf(notes));
        return (wantsSteps() ? report.parts("steps", steps) : report).build();
    }
}
