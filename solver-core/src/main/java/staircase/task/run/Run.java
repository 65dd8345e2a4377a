package staircase.task.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import staircase.control.Option;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.control.Schedule;
import staircase.explain.Steps;
import staircase.explain.SuggestionKeys;
import staircase.expression.Expansion;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.number.Digest;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.read.Suggestions;
import staircase.read.script.ScriptReader;
import staircase.read.system.Reading;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/** One request being answered: its input and options, and the notes and steps that gather on the way. */
public final class Run {
    private final Question question;
    private final Options options;
    private final Progress progress;
    private final Consumer<Report> parts;
    private final Schedule schedule;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Steps steps = new Steps();
    private @Nullable Reading reading;

    public Run(Question question, Options options, Progress progress, Consumer<Report> parts, Schedule schedule) {
        this.question = question;
        this.options = options;
        this.progress = progress;
        this.parts = parts;
        this.schedule = schedule;
        notes.addAll(question.notes());
    }

    public String input() {
        return question.input();
    }

    public Options options() {
        return options;
    }

    /** Hands on a finished part of the answer. */
    public void announce(Report part) {
        parts.accept(part);
    }

    public Progress progress() {
        return progress;
    }

    /**
     * A lifter on this run's threads. Its primes depend on the whole input and on every option, since any of them can
     * hold a number that a prime divides. Asking for the working alone changes nothing.
     */
    public Lifter lifter() {
        Digest digest = new Digest().add(input());
        for (Option option : Option.values()) {
            for (String value : option == Option.STEPS ? List.<String>of() : options.all(option)) {
                digest.add(option.key()).add(value);
            }
        }
        return new Lifter(new Primes(digest), progress, schedule);
    }

    /** The field that the options ask for, if they do. */
    public Optional<Field> field() {
        return option(Option.FIELD, SystemReader::field);
    }

    /** Reads the input as it was typed. */
    public Problem readProblem() {
        progress().begin("Reading");
        reading = ScriptReader.read(input(), field().orElse(null));
        Problem problem = reading.problem();
        if (problem.equations().isEmpty()
                && (!problem.parameters().isEmpty() || !question.task().equals("solve"))) {
            throw Refusal.badInput(
                    "The input has no equations, and only solve takes conditions alone, without parameters. "
                            + "Write an equation, such as x^2 + y^2 = 4.");
        }
        notes.addAll(problem.notes());
        String order = reading.options().get("order");
        if (options.imply(Option.ORDER, order) && !"grevlex".equals(order)) {
            note("The order is " + order + ", as the input says.");
        }
        // With parameters, the option would only lift a budget.
        boolean hasSolutions =
                problem.parameters().isEmpty() || !options.all(Option.AT).isEmpty();
        if (hasSolutions && options.imply(Option.REAL, reading.options().get("real"))) {
            note("Only real solutions are listed, as the input asks.");
        }
        return problem;
    }

    /** The task's answer, or its refusal, with any likelier readings of the input. */
    public Report suggesting(Function<Run, Report> task) {
        Suggestions suggestions = new Suggestions(question.task(), input(), field().orElse(null));
        Report report;
        try {
            report = task.apply(this);
        } catch (Refusal refusal) {
            throw refusal.suggesting(suggestions.after(refusal));
        }
        return reading == null
                ? report
                : Report.builder()
                        .all(report)
                        .all(SuggestionKeys.of(suggestions.after(reading)))
                        .build();
    }

    /** Reads the input as a polynomial system, which may have parameters. */
    public PolynomialSystem readSystem() {
        Problem problem = readProblem();
        try {
            return Expansion.of(problem);
        } catch (Refusal refusal) {
            throw Expansion.ifPolynomial(problem).isPresent()
                    ? refusal
                    : Refusal.badInput(refusal.reason()
                                    + " Or use solve, which takes fractions, roots, angles and constants as typed.")
                            .at(refusal.line(), refusal.column());
        }
    }

    /** Reads the input for a task that works on the equations alone, and takes no parameters. */
    public PolynomialSystem readEquations() {
        PolynomialSystem system = readSystem();
        if (system.parameterCount() > 0) {
            throw Refusal.badInput(question.task() + " takes no parameters. Use cases, or list "
                    + String.join(", ", system.parameters()) + " among the variables.");
        }
        if (!system.conditions().isEmpty()) {
            note("The conditions were not applied: " + question.task() + " describes the equations alone.");
        }
        return system;
    }

    /** The polynomial that an option gives, if it is set. */
    public Optional<Polynomial> polynomial(Option option, Ring ring) {
        return option(option, text -> SystemReader.expression(text, ring, this::note));
    }

    private <T> Optional<T> option(Option option, Function<String, T> reader) {
        return options.text(option).map(text -> read(option, text, reader));
    }

    /** Reads one value of an option, and names the option in any refusal. */
    public static <T> T read(Option option, String text, Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (Refusal refusal) {
            throw refusal.inOption(option.flag());
        }
    }

    public void note(String note) {
        notes.add(note);
    }

    public boolean wantsSteps() {
        return options.flag(Option.STEPS);
    }

    public Steps steps() {
        return steps;
    }

    /** The whole report on a system: the keys that all reports have, around the task's own {@code answer}. */
    public Report report(PolynomialSystem system, Report.Builder answer) {
        Report.Builder read = Report.builder()
                .texts("parameters", system.parameters())
                .texts("equations", PlainText.equations(system));
        if (!system.conditions().isEmpty()) {
            read.texts("conditions", PlainText.conditions(system));
        }
        return report(system.ring().field(), system.variables(), read.all(answer.build()));
    }

    /** The whole report on any input. */
    public Report report(Field field, List<String> variables, Report.Builder answer) {
        Report.Builder report = Report.builder()
                .count("format", Report.FORMAT)
                .text("task", question.task())
                .text("field", field.toString())
                .texts("variables", variables)
                .all(answer.build())
                .texts("notes", List.copyOf(notes));
        return (wantsSteps() ? report.parts("steps", steps.all()) : report).build();
    }
}
