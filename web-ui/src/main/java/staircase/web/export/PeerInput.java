package staircase.web.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.report.Report;

/**
 * The equations of a report, or a point set's basis, as input for another system. A name stays if it is one letter and
 * some digits. Any other could be a keyword there, or not be a name at all, so it is replaced.
 */
final class PeerInput {
    private final List<String> given;
    private final List<String> renamed = new ArrayList<>();
    private final List<String> variables;
    private final List<String> parameters;
    private final List<String> equations;
    private final String characteristic;
    private final boolean hasConditions;

    PeerInput(Report report) {
        given = Stream.concat(report.texts("variables").stream(), Export.texts(report, "parameters").stream())
                .toList();
        int fresh = 0;
        for (String name : given) {
            String safe = name;
            while (!isSafe(safe) || (!safe.equals(name) && given.contains(safe))) {
                safe = "v" + ++fresh;
            }
            renamed.add(safe);
        }
        variables = List.copyOf(renamed.subList(0, report.texts("variables").size()));
        parameters = List.copyOf(renamed.subList(variables.size(), renamed.size()));
        List<String> nonzero = report.texts(report.has("equations") ? "equations" : "basis").stream()
                .filter(equation -> !equation.equals("0"))
                .toList();
        equations = nonzero.isEmpty() ? List.of("0") : nonzero;
        String field = report.text("field");
        characteristic = field.equals("Q") ? "0" : field.substring("GF(".length(), field.length() - 1);
        hasConditions = !Export.texts(report, "conditions").isEmpty();
    }

    private static boolean isSafe(String name) {
        return name.charAt(0) < 128
                && Character.isLetter(name.charAt(0))
                && name.chars().skip(1).allMatch(c -> c >= '0' && c <= '9');
    }

    String singular() {
        String coefficients =
                parameters.isEmpty() ? characteristic : "(" + characteristic + ", " + list(parameters) + ")";
        return remarks("//") + "ring polynomials = " + coefficients + ", (" + list(variables) + "), dp;\n"
                + "ideal equations =\n  " + equations(",\n  ", number -> number) + ";\n"
                + "ideal reduced = std(equations);\n"
                + "\"dimension\", dim(reduced);\n"
                + "\"degree\", vdim(reduced);\n";
    }

    String macaulay2() {
        String field = characteristic.equals("0") ? "QQ" : "ZZ/" + characteristic;
        String coefficients = parameters.isEmpty() ? field : "frac(" + field + "[" + list(parameters) + "])";
        return remarks("--") + "polynomials = (" + coefficients + ")[" + list(variables) + "];\n"
                + "equations = ideal(0_polynomials,\n  "
                + equations(",\n  ", number -> number.contains("/") ? "(" + number + ")" : number) + ");\n"
                + "print(dim equations, degree equations)\n";
    }

    String sympy() {
        String polynomials = equations(
                ",\n    ", number -> number.contains("/") ? "Rational(" + number.replace("/", ", ") + ")" : number);
        return remarks("#") + "from sympy import Rational, groebner, symbols\n\n"
                + "[" + list(renamed) + "] = symbols(\"" + String.join(" ", renamed) + "\", seq=True)\n"
                + "equations = [\n    " + polynomials.replace("^", "**") + ",\n]\n"
                + "print(groebner(equations, " + list(variables) + ", order=\"grevlex\""
                + (characteristic.equals("0") ? "" : ", modulus=" + characteristic) + "))\n";
    }

    /** The format has no comments. Its variables are in the report's order. */
    String msolve() {
        return String.join(",", variables) + "\n" + characteristic + "\n"
                + equations(",\n", number -> number).replace(" ", "") + "\n";
    }

    private static String list(List<String> names) {
        return String.join(", ", names);
    }

    private String remarks(String comment) {
        StringBuilder remarks = new StringBuilder();
        for (int k = 0; k < given.size(); k++) {
            if (!given.get(k).equals(renamed.get(k))) {
                remarks.append(comment + " " + renamed.get(k) + " stands for " + given.get(k) + "\n");
            }
        }
        if (!parameters.isEmpty()) {
            remarks.append(comment + " The parameters are in the field, so this is the generic case alone.\n");
        }
        return remarks
                + (hasConditions ? comment + " The conditions are left out: these are the equations alone.\n" : "");
    }

    private String equations(String separator, UnaryOperator<String> number) {
        return equations.stream().map(equation -> respelled(equation, number)).collect(Collectors.joining(separator));
    }

    private String respelled(String polynomial, UnaryOperator<String> number) {
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 0; end <= polynomial.length(); end++) {
            if (end == polynomial.length() || " +-*^".indexOf(polynomial.charAt(end)) >= 0) {
                String word = polynomial.substring(start, end);
                int name = given.indexOf(word);
                text.append(name >= 0 ? renamed.get(name) : number.apply(word));
                text.append(polynomial, end, Math.min(end + 1, polynomial.length()));
                start = end + 1;
            }
        }
        return text.toString();
    }
}
