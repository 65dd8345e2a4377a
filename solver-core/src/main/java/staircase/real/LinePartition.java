package staircase.real;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The real line, cut at finitely many points, with a label for each cut and for each gap. A set on the line is a
 * partition whose labels are true and false.
 *
 * @param <P> how a cut is given
 * @param cuts rising
 * @param labels of the gap before the first cut, of that cut, of the next gap, and so on
 */
public record LinePartition<P, L>(List<P> cuts, List<L> labels) {
    /** A connected part of the line. An end is null at infinity, and a single point is both of its ends. */
    public record Interval<P>(
            @Nullable P from,
            boolean fromIncluded,
            @Nullable P to,
            boolean toIncluded,
            boolean isPoint) {}

    public LinePartition {
        if (labels.size() != 2 * cuts.size() + 1) {
            throw new IllegalArgumentException("each cut and each gap needs one label");
        }
    }

    /** The label of the gap just before cut k, or after the last cut if k is their number. */
    public L before(int k) {
        return labels.get(2 * k);
    }

    /** The label of cut k. */
    public L at(int k) {
        return labels.get(2 * k + 1);
    }

    /** The same labelling without the cuts that have the label of both their gaps. */
    public LinePartition<P, L> merged() {
        List<P> kept = new ArrayList<>();
        List<L> keptLabels = new ArrayList<>(List.of(before(0)));
        for (int k = 0; k < cuts.size(); k++) {
            if (!at(k).equals(before(k)) || !at(k).equals(before(k + 1))) {
                kept.add(cuts.get(k));
                keptLabels.addAll(List.of(at(k), before(k + 1)));
            }
        }
        return new LinePartition<>(kept, keptLabels);
    }

    /** The same partition with its cuts given in another way. */
    public <Q> LinePartition<Q, L> map(Function<P, Q> mapping) {
        return new LinePartition<>(cuts.stream().map(mapping).toList(), labels);
    }

    /** The gap or the cut that has this index among the labels. */
    public Interval<P> cell(int index) {
        return span(index, index);
    }

    /** The largest intervals that have this label throughout, rising. */
    public List<Interval<P>> intervals(L label) {
        List<Interval<P>> intervals = new ArrayList<>();
        int start = 0;
        for (int index = 0; index <= labels.size(); index++) {
            if (index == labels.size() || !labels.get(index).equals(label)) {
                if (start < index) {
                    intervals.add(span(start, index - 1));
                }
                start = index + 1;
            }
        }
        return intervals;
    }

    private Interval<P> span(int first, int last) {
        return new Interval<>(
                first == 0 ? null : cuts.get((first - 1) / 2),
                first % 2 == 1,
                last == labels.size() - 1 ? null : cuts.get(last / 2),
                last % 2 == 1,
                first == last && first % 2 == 1);
    }
}
