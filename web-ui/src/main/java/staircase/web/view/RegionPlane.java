package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import staircase.export.notation.SubscriptedName;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.picture.Plane;
import staircase.web.picture.RegionMap;
import staircase.web.picture.RegionPicture;
import staircase.web.picture.Viewport;

/** The plane of two parameters shaded by the number of real solutions; with more, a slice through the sliders' values. */
final class RegionPlane {
    private final List<String> names;
    private final List<Slider> sliders;
    private final RegionMap map;
    private final Function<Viewport, List<El>> painter;
    private final Consumer<Viewport.Point> picked;
    private final List<El> choices = new ArrayList<>();
    private final El place = El.of("div");
    private final int[] axes;
    private Plane plane;

    RegionPlane(
            ReportReader report,
            List<Slider> sliders,
            Function<Viewport, List<El>> painter,
            Consumer<Viewport.Point> picked) {
        names = report.parameters();
        this.sliders = sliders;
        this.painter = painter;
        this.picked = picked;
        map = new RegionMap(report);
        List<Integer> first = map.byImportance();
        axes = new int[] {Math.min(first.get(0), first.get(1)), Math.max(first.get(0), first.get(1))};
        plane = plane();
    }

    El figure() {
        for (int side = 0; side < 2 && names.size() > 2; side++) {
            int own = side;
            El choice = El.of("select").attr("aria-label", side == 0 ? "Parameter across" : "Parameter upwards");
            names.forEach(name -> choice.add(El.of("option").attr("value", name).text(name)));
            choices.add(choice.on("change", () -> {
                int chosen = names.indexOf(choice.value());
                axes[1 - own] = axes[1 - own] == chosen ? axes[own] : axes[1 - own];
                axes[own] = chosen;
                plane = plane();
                fill();
                choice.call("focus");
            }));
        }
        fill();
        return place;
    }

    private Plane plane() {
        return new Plane(
                        SubscriptedName.inline(names.get(axes[0])),
                        SubscriptedName.inline(names.get(axes[1])),
                        map.home(slice()),
                        painter)
                .onPick(picked);
    }

    private void fill() {
        El figure = plane.figure(
                "Parameter plane",
                "The numbers count the real solutions"
                        + (choices.isEmpty() ? "" : ", with the other parameters as they are set")
                        + ". The large dot is the present value. Click to move it.");
        place.clear().add(figure, RegionPicture.legend(map));
        if (!choices.isEmpty()) {
            place.add(El.of("p", "help")
                    .text("Draw ")
                    .add(choices.get(1).value(names.get(axes[1])))
                    .text(" against ")
                    .add(choices.get(0).value(names.get(axes[0]))));
        }
    }

    RegionMap map() {
        return map;
    }

    /** The plane in sight. Its own two parameters have their present values. */
    RegionMap.Slice slice() {
        return new RegionMap.Slice(
                axes[0], axes[1], sliders.stream().map(Slider::position).toList());
    }

    void repaint() {
        plane.repaint();
    }
}
