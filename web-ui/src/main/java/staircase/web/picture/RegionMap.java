package staircase.web.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Product;
import staircase.expression.TreeText;
import staircase.read.syntax.Printed;
import staircase.report.reader.RegionEntry;
import staircase.report.reader.ReportReader;
import staircase.web.math.FloatTerm;
import staircase.web.math.NumberText;

/**
 * Which region each point of a picture lies in, for a plane through the space of the parameters. The report's
 * inequalities are evaluated in doubles, on the grid of a {@link Curve}.
 */
public final class RegionMap {
    /** A region is in plain sight when it has this share of the picture. */
    private static final double PLAIN_SHARE = 0.015;

    /** The sign of a product, whose factors are indices of {@link #polynomials}. */
    private static final class Inequality {
        final int[] factors;
        final boolean negative;

        Inequality(int[] factors, boolean negative) {
            this.factors = factors;
            this.negative = negative;
        }
    }

    private final List<String> names;
    private final List<RegionEntry> regions;

    private final List<List<FloatTerm>> polynomials = new ArrayList<>();
    private final List<List<List<Inequality>>> descriptions = new ArrayList<>();

    /** The plane of two parameters, given by their indices, with the others at their {@code values}. */
    public record Slice(int across, int up, List<Double> values) {
        public Curve curve(List<FloatTerm> terms) {
            return new Curve(terms.stream().map(this::restricted).toList());
        }

        /** Whether the planes are the same, wherever the point is in them. */
        public boolean isLike(Slice other) {
            return across == other.across
                    && up == other.up
                    && IntStream.range(0, values.size())
                            .allMatch(
                                    i -> i == across || i == up || values.get(i).equals(other.values.get(i)));
        }

        public Viewport.Point point() {
            return new Viewport.Point(values.get(across), values.get(up));
        }

        private FloatTerm restricted(FloatTerm term) {
            double coefficient = term.coefficient();
            for (int i = 0; i < values.size(); i++) {
                coefficient *= i == across || i == up
                        ? 1
                        : Math.pow(values.get(i), term.exponents().get(i));
            }
            return new FloatTerm(
                    coefficient,
                    List.of(term.exponents().get(across), term.exponents().get(up)));
        }
    }

    public RegionMap(ReportReader report) {
        names = report.parameters();
        regions = report.regions();
        for (RegionEntry region : regions) {
            descriptions.add(region.when().stream()
                    .map(way -> way.stream().map(this::read).toList())
                    .toList());
        }
    }

    /** Reads {@code a^2 + b < 9} or {@code a*(b - 1)*(b + 1) > 0}. */
    private Inequality read(String text) {
        Comparison inequality = (Comparison) Printed.formula(text);
        Expression left = inequality.left();
        boolean isProduct =
                left instanceof Product && TreeText.of(inequality.right()).equals("0");
        List<Expression> factors = isProduct ? left.parts() : List.of(inequality);
        return new Inequality(
                factors.stream().mapToInt(this::index).toArray(),
                inequality.sign().equals("<"));
    }

    private int index(Expression factor) {
        List<FloatTerm> terms = FloatTerm.of(factor, names).stream()
                .filter(term -> term.coefficient() != 0)
                .toList();
        if (!polynomials.contains(terms)) {
            polynomials.add(terms);
        }
        return polynomials.indexOf(terms);
    }

    List<RegionEntry> regions() {
        return regions;
    }

    /** The parameters, those that the descriptions depend on first. */
    public List<Integer> byImportance() {
        List<Integer> all =
                new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
        all.sort((i, j) -> Boolean.compare(occurs(j), occurs(i)));
        return all;
    }

    private boolean occurs(int parameter) {
        return polynomials.stream()
                .flatMap(List::stream)
                .anyMatch(term -> term.exponents().get(parameter) > 0);
    }

    Viewport.Point sample(int region, Slice slice) {
        List<String> sample = regions.get(region).sample();
        return new Viewport.Point(
                NumberText.approximate(sample.get(slice.across)), NumberText.approximate(sample.get(slice.up)));
    }

    /** For each region, values on the grid that are positive just within it. */
    double[][][] fields(Viewport view, Slice slice) {
        double[][][] values = new double[polynomials.size()][][];
        Arrays.setAll(values, k -> slice.curve(polynomials.get(k)).sample(view));
        double[][][] fields = new double[regions.size()][Curve.COLUMNS][Curve.ROWS];
        for (int region = 0; region < fields.length; region++) {
            boolean first = true;
            for (List<Inequality> way : descriptions.get(region)) {
                Inequality[] all = way.toArray(new Inequality[0]);
                for (int i = 0; i < Curve.COLUMNS; i++) {
                    double[] column = fields[region][i];
                    for (int j = 0; j < Curve.ROWS; j++) {
                        double least = least(all, values, i, j);
                        column[j] = first || least > column[j] ? least : column[j];
                    }
                }
                first = false;
            }
        }
        return fields;
    }

    private static double least(Inequality[] all, double[][][] values, int i, int j) {
        double least = Double.MAX_VALUE;
        for (Inequality inequality : all) {
            double product = inequality.negative ? -1 : 1;
            for (int factor : inequality.factors) {
                product *= values[factor][i][j];
            }
            least = Math.min(least, product);
        }
        return least;
    }

    /** The index of the region at each point of the grid, by column and row; -1 on the boundary. */
    static int[][] grid(double[][][] fields) {
        int[][] grid = new int[Curve.COLUMNS][Curve.ROWS];
        for (int i = 0; i < Curve.COLUMNS; i++) {
            for (int j = 0; j < Curve.ROWS; j++) {
                int region = fields.length - 1;
                while (region >= 0 && !(fields[region][i][j] > 0)) {
                    region--;
                }
                grid[i][j] = region;
            }
        }
        return grid;
    }

    private int[][] grid(Viewport view, Slice slice) {
        return grid(fields(view, slice));
    }

    /**
     * A view with every region's sample and the present point, widened until bounded regions are whole. Should a region
     * then be too small to see, the view is narrowed around its sample, as long as that helps the smallest.
     */
    public Viewport home(Slice slice) {
        List<Viewport.Point> points = new ArrayList<>(List.of(slice.point()));
        IntStream.range(0, regions.size()).forEach(region -> points.add(sample(region, slice)));
        List<Viewport.Point> mirrored =
                points.stream().map(at -> new Viewport.Point(-at.x(), -at.y())).toList();
        points.addAll(mirrored);
        Viewport view = Viewport.around(points);
        int unbounded = onFrame(grid(centrally(view, 1 / 64.0), slice));
        for (int k = 0; k < 6 && (onFrame(grid(centrally(view, 1.15), slice)) & ~unbounded) != 0; k++) {
            view = centrally(view, 1 / 1.3);
        }
        if (names.size() > 2) {
            Viewport wider = centrally(view, 1 / 3.0);
            return inSight(wider, slice) > inSight(view, slice) ? wider : view;
        }
        double[] shares = shares(grid(view, slice));
        double least = Arrays.stream(shares).min().orElseThrow();
        Viewport.Point small = sample(
                IntStream.range(0, shares.length)
                        .reduce((a, b) -> shares[b] < shares[a] ? b : a)
                        .orElseThrow(),
                slice);
        Viewport best = view;
        for (int k = 1; k <= 12 && least < PLAIN_SHARE; k++) {
            Viewport closer = new Viewport(small.x(), small.y(), view.unitX() / (1 << k), view.unitY() / (1 << k));
            double share = Arrays.stream(shares(grid(closer, slice))).min().orElseThrow();
            best = share > least ? closer : best;
            least = Math.max(least, share);
        }
        return best;
    }

    private long inSight(Viewport view, Slice slice) {
        return Arrays.stream(shares(grid(view, slice)))
                .filter(share -> share > 0)
                .count();
    }

    private static Viewport centrally(Viewport view, double factor) {
        return view.zoomed(factor, Figure.WIDTH / 2.0, Figure.HEIGHT / 2.0);
    }

    /** The regions that touch the frame, as bits. */
    private static int onFrame(int[][] grid) {
        int touching = 0;
        for (int i = 0; i < Curve.COLUMNS; i++) {
            for (int j = 0; j < Curve.ROWS; j += i % (Curve.COLUMNS - 1) == 0 ? 1 : Curve.ROWS - 1) {
                touching |= grid[i][j] < 0 ? 0 : 1 << grid[i][j];
            }
        }
        return touching;
    }

    private double[] shares(int[][] grid) {
        double[] shares = new double[regions.size()];
        for (int[] column : grid) {
            for (int region : column) {
                if (region >= 0) {
                    shares[region] += 1.0 / (Curve.COLUMNS * Curve.ROWS);
                }
            }
        }
        return shares;
    }
}
