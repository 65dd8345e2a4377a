package staircase.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import staircase.expression.FormulaText;
import staircase.expression.PlainText;
import staircase.expression.TreeText;
import staircase.family.Extension;
import staircase.reduction.Angle;
import staircase.reduction.back.SolvedFamily;
import staircase.reduction.back.SolvedFamily.Formula;
import staircase.reduction.back.SolvedFamily.Proviso;
import staircase.report.Report;

/** Prints families of solutions. Printing factors their formulas, so each is printed once and kept. */
final class FamilyKeys {
    private final Map<SolvedFamily, Report> printed = new HashMap<>();

    List<Report> of(List<SolvedFamily> families) {
        return families.stream()
                .map(family -> printed.computeIfAbsent(family, FamilyKeys::print))
                .toList();
    }

    private static Report print(SolvedFamily family) {
        Extension field = family.field();
        List<FormulaText> printers = field.isTower() ? FormulaText.conjugates(field) : List.of(FormulaText.over(1));
        List<List<String>> formulas = new ArrayList<>();
        List<List<String>> provided = new ArrayList<>();
        for (SolvedFamily.Row row : family.rows()) {
            FormulaText printer = printers.get(row.signs());
            formulas.add(row.formulas().stream()
                    .map(formula -> text(formula, printer))
                    .toList());
            provided.add(row.provided().stream()
                    .map(proviso -> text(proviso, printer))
                    .distinct()
                    .toList());
        }
        Report.Builder keys =
                Report.builder().count("count", family.count()).count("multiplicity", family.multiplicity());
        if (field.isTower()) {
            keys.rows("formulas", formulas);
        } else {
            FormulaText printer = printers.get(0);
            keys.text("variable", field.ring().names().get(0))
                    .text("polynomial", printer.collected(field.relations().get(0)))
                    .texts("coordinates", formulas.get(0));
            if (!family.unlessAtRoot().isEmpty()) {
                keys.texts(
                        "unless",
                        family.unlessAtRoot().stream().map(printer::collected).toList());
            }
        }
        return (family.conditional() ? keys.rows("provided", provided) : keys).build();
    }

    private static String text(Formula formula, FormulaText printer) {
        if (formula instanceof Formula.Element element) {
            return printer.of(element.value());
        } else if (formula instanceof Formula.Linear linear) {
            return PlainText.of(linear.value());
        } else if (formula instanceof Formula.OfPi multiple) {
            return Angle.multiple(multiple.factor(), "pi");
        } else if (formula instanceof Formula.Arccosine arc) {
            return Angle.multiple(arc.factor(), "acos(" + printer.of(arc.cosine()) + ")");
        } else if (formula instanceof Formula.Direction direction) {
            return Angle.multiple(
                    direction.factor(), "atan2(" + printer.of(direction.y()) + ", " + printer.of(direction.x()) + ")");
        } else if (formula instanceof Formula.Shifted shifted) {
            return text(shifted.angle(), printer)
                    + (shifted.halfTurns().signum() < 0 ? " - " : " + ")
                    + Angle.multiple(shifted.halfTurns().abs(), "pi");
        }
        return ((Formula.Free) formula).name();
    }

    private static String text(Proviso proviso, FormulaText printer) {
        if (proviso instanceof Proviso.Signed signed) {
            return printer.of(signed.value()) + " " + signed.order().symbol() + " 0";
        } else if (proviso instanceof Proviso.Bounded bounded) {
            return bounded.angle() + " " + bounded.bound().relation().symbol() + " "
                    + bounded.bound().text();
        } else if (proviso instanceof Proviso.StandsFor equal) {
            return printer.of(equal.value()) + " = " + equal.symbol().meaning();
        }
        return TreeText.of(((Proviso.AsTyped) proviso).condition());
    }
}
