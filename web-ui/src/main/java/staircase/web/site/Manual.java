package staircase.web.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The manual inside the page: each page of docs/ that is meant for users, as a chapter that folds. */
final class Manual {
    private static final String FIRST = "page.md";
    private static final List<String> FOR_DEVELOPERS = List.of("architecture.md", "performance.md", "testing.md");
    private static final List<Extension> TABLES = List.of(TablesExtension.create());

    private Manual() {}

    static String html(Path docs) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.list(docs)) {
            names = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".md") && !FOR_DEVELOPERS.contains(name))
                    .sorted(Comparator.comparing((String name) -> !name.equals(FIRST))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
        List<String> chapters = new ArrayList<>();
        for (String name : names) {
            chapters.add(chapter(name, Files.readString(docs.resolve(name)), names));
        }
        return String.join("\n", chapters);
    }

    private static String chapter(String name, String markdown, List<String> chapters) {
        Node document = Parser.builder().extensions(TABLES).build().parse(markdown);
        String title = name;
        if (document.getFirstChild() instanceof Heading heading) {
            title = TextContentRenderer.builder().build().render(heading).trim();
            heading.unlink();
        }
        document.accept(new SelfContained(chapters));
        String body = HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .attributeProviderFactory(context -> Manual::makeScrollable)
                .build()
                .render(document);
        return "<details class=\"chapter\" id=\"manual-" + name + "\"><summary><h3>" + Gallery.escape(title)
                + "</h3></summary>\n" + body + "</details>";
    }

    /** Wide tables and code scroll sideways, which a keyboard can only do to something that takes focus. */
    private static void makeScrollable(Node node, String tag, Map<String, String> attributes) {
        boolean code = (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) && tag.equals("pre");
        if (code || node instanceof TableBlock) {
            attributes.put("tabindex", "0");
        }
    }

    /** Drops pictures, and keeps only the links that lead to another chapter. */
    private static final class SelfContained extends AbstractVisitor {
        private final List<String> chapters;

        SelfContained(List<String> chapters) {
            this.chapters = chapters;
        }

        @Override
        public void visit(Heading heading) {
            heading.setLevel(Math.min(6, heading.getLevel() + 2));
            visitChildren(heading);
        }

        @Override
        public void visit(Image image) {
            image.unlink();
        }

        @Override
        public void visit(Link link) {
            String file = link.getDestination().replaceFirst("#.*", "");
            if (chapters.contains(file)) {
                link.setDestination("#manual-" + file);
                return;
            }
            for (Node child = link.getFirstChild(); child != null; child = link.getFirstChild()) {
                link.insertBefore(child);
            }
            link.unlink();
        }
    }
}
