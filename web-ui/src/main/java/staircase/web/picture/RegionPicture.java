package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import staircase.report.reader.RealCountEntry;
import staircase.report.reader.RegionEntry;
import staircase.web.dom.El;

/** Paints a {@link RegionMap}. Each count has its own hatching, and stands written in its region, so colour only helps. */
public final class RegionPicture {
    private static final List<String> HATCHES = List.of(
            "M0 5H10M5 0V10", "M-1 11L11 -1", "M4 5h2", "M-1 -1L11 11", "M0 5H10", "M5 0V10", "M0 0L10 10M0 10L10 0");

    /** Numbers for one region stand at least this many points of the grid apart. */
    private static final int SPACING = 60;

    private RegionPicture() {}

    /**
     * The areas, blank where there is no solution, then the {@code curves}, then the numbers. A region too thin for a
     * number has one at its sample.
     */
    public static List<El> of(RegionMap map, Viewport view, RegionMap.Slice slice, List<El> curves) {
        double[][][] fields = map.fields(view, slice);
        int[][] grid = RegionMap.grid(fields);
        List<El> shapes = new ArrayList<>();
        for (int region = 0; region < fields.length; region++) {
            if (!number(map.regions().get(region)).equals("0")) {
                shapes.add(hatched(Shapes.path("area", Shading.of(fields[region])), map.regions(), region));
            }
        }
        shapes.addAll(curves);
        List<int[]> places = roomiest(grid);
        for (int region = 0; region < map.regions().size(); region++) {
            String number = number(map.regions().get(region));
            int before = shapes.size();
            for (int[] at : places) {
                if (grid[at[0]][at[1]] == region) {
                    shapes.add(Shapes.label("number", Curve.place(at[0]), Curve.place(at[1]), number));
                }
            }
            Viewport.Point sample = map.sample(region, slice);
            if (shapes.size() == before && slice.values().size() == 2 && view.shows(sample)) {
                double x = view.across(sample.x());
                double y = view.down(sample.y());
                shapes.add(Shapes.line("pointer", x, y, x + 14, y - 14));
                shapes.add(Shapes.label("number", x + 20, y - 20, number));
            }
        }
        return shapes;
    }

    /** Points of the grid that are far from other regions and from each other: column, row and that room. */
    private static List<int[]> roomiest(int[][] grid) {
        int[][] room = new int[Curve.COLUMNS][Curve.ROWS];
        List<int[]> candidates = new ArrayList<>();
        // The side of the largest square of one region that ends at each point.
        for (int i = 6; i < Curve.COLUMNS - 2; i++) {
            for (int j = 1; j < Curve.ROWS - 8; j++) {
                int own = grid[i][j];
                if (own == grid[i - 1][j] && own == grid[i][j - 1] && own == grid[i - 1][j - 1]) {
                    room[i][j] = 1 + Math.min(room[i - 1][j - 1], Math.min(room[i - 1][j], room[i][j - 1]));
                }
                if (room[i][j] >= 5 && i % 2 + j % 2 == 0 && room[i][j] > room[i - 1][j - 1]) {
                    candidates.add(new int[] {i - room[i][j] / 2, j - room[i][j] / 2, room[i][j]});
                }
            }
        }
        List<int[]> places = new ArrayList<>();
        while (!candidates.isEmpty()) {
            int[] best =
                    candidates.stream().reduce((a, b) -> b[2] > a[2] ? b : a).orElseThrow();
            places.add(best);
            candidates.removeIf(at -> grid[at[0]][at[1]] == grid[best[0]][best[1]]
                    && (at[2] < 16
                            || Math.max(Math.abs(at[0] - best[0]), Math.abs(at[1] - best[1]))
                                    < Math.max(SPACING, best[2])));
        }
        return places;
    }

    static String number(RealCountEntry entry) {
        return entry.real().isPresent() ? "" + entry.real().getAsInt() : "∞";
    }

    private static El hatched(El area, List<RegionEntry> regions, int region) {
        El pattern = El.svg("pattern", "colour-" + region % 4)
                .attr("id", "hatch-" + region)
                .attr("patternUnits", "userSpaceOnUse")
                .attr("width", 10)
                .attr("height", 10)
                .add(Shapes.box("wash", 0, 0, 10, 10), Shapes.path("hatch", HATCHES.get(region % HATCHES.size())));
        return El.svg("g", "")
                .add(
                        pattern,
                        area.attr("data-real", number(regions.get(region))).attr("fill", "url(#hatch-" + region + ")"));
    }

    /** The key to the hatchings, which the picture itself defines. */
    public static El legend(RegionMap map) {
        El legend = El.of("ul", "legend counts").attr("aria-label", "Real solutions");
        for (int region = map.regions().size() - 1; region >= 0; region--) {
            String number = number(map.regions().get(region));
            El swatch = El.svg("svg", "swatch")
                    .attr("aria-hidden", "true")
                    .add(Shapes.box("", 0, 0, 30, 20)
                            .attr("fill", number.equals("0") ? "none" : "url(#hatch-" + region + ")"));
            legend.add(El.of("li").add(swatch).text(number + " real"));
        }
        return legend;
    }
}
