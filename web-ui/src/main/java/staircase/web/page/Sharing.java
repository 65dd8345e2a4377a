package staircase.web.page;

import org.teavm.jso.JSBody;
import staircase.export.Export;
import staircase.report.Report;
import staircase.web.dom.Browser;
import staircase.web.dom.El;
import staircase.web.engine.Query;

/** The ways to take an answer along: a link, a handout, and files for other programs. */
final class Sharing {
    private static final int LONGEST_LINKED = 200_000;

    private Sharing() {}

    static El of(Query query, Report report, String json) {
        El share = El.of("div", "tools").add(El.of("span", "help").text("Share"));
        if (query.input().length() <= LONGEST_LINKED) {
            String link = address() + "#" + Link.encode(query);
            share.add(Browser.copyButton("Copy link", link).attr("id", "copy-link"));
        }
        share.add(El.button("Print", Browser::print).style("small", true));
        El exports = El.of("div", "tools").add(El.of("span", "help").text("Export"));
        for (Export export : Export.of(report, json)) {
            exports.add(El.button(
                            export.label(),
                            () -> Browser.download(
                                    export.fileName(),
                                    export.mediaType(),
                                    export.text().get()))
                    .attr("aria-label", "Export " + export.label())
                    .style("small", true));
        }
        El sharing = El.of("div", "sharing").add(share, exports);
        if (address().startsWith("file:") && query.input().length() <= LONGEST_LINKED) {
            sharing.add(El.of("p", "help local-link")
                    .text(
                            "A link names this file on your device, so it will not open elsewhere. Others can put its part"
                                    + " from # on after the address of their own Staircase."));
        }
        return sharing;
    }

    @JSBody(script = "return location.href.split(/[?#]/)[0];")
    private static native String address();
}
