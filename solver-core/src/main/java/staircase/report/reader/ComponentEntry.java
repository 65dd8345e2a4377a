package staircase.report.reader;

import java.util.List;
import java.util.Optional;

/**
 * A component of a solution set, or a part that the tasks {@code rur}, {@code fibres} and {@code eliminant} split
 * off.
 */
public final class ComponentEntry extends SolutionSetEntry {

    ComponentEntry(NamedValues values) {
        super(values);
    }

    /** A noun, such as "curve". */
    public String shape() {
        return values.text("shape");
    }

    public Optional<String> remark() {
        return optionalText("remark");
    }

    /** Whether a condition fails on all of it. */
    public boolean isExcluded() {
        return values.has("excluded");
    }

    /** Whether it is more than points and less than the whole space. */
    public boolean isProper() {
        return dimension() > 0 && !basis().isEmpty();
    }

    /** The component itself, if it is one of a split RUR. */
    public Optional<RepresentationEntry> representation() {
        return values.has("numerators") ? Optional.of(new RepresentationEntry(values)) : Optional.empty();
    }

    public List<Integer> fibreSizes() {
        return values.counts("fibreSizes");
    }

    /** The factor of the eliminant that it lies over. */
    public Optional<String> modulus() {
        return optionalText("modulus");
    }

    /** The remainder in it of the polynomial that was tested for membership. */
    public Optional<String> remainder() {
        return optionalText("remainder");
    }
}
