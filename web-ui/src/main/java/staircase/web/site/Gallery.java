package staircase.web.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import staircase.web.engine.Query;
import staircase.web.page.Link;

/**
 * The gallery, from the table {@code index.tsv} beside the examples. A row is a heading, or an example's file, title,
 * reason and task, and then any options as {@code name=value}. Each example is an ordinary link.
 */
final class Gallery {
    private Gallery() {}

    static String html(Path examples) throws IOException {
        StringBuilder html = new StringBuilder();
        for (String row : Files.readAllLines(examples.resolve("index.tsv"))) {
            String[] cells = row.split("\t", -1);
            if (cells.length == 1) {
                html.append("<h3>" + escape(row) + "</h3>\n");
                continue;
            }
            Query query = Query.of(cells[3], Files.readString(examples.resolve(cells[0])));
            for (int k = 4; k < cells.length; k++) {
                String[] option = cells[k].split("=", 2);
                query = query.plus(option[0], option[1]);
            }
            html.append("<a class=\"example\" href=\"#" + escape(Link.encode(query)) + "\"><strong>" + escape(cells[1]))
                    .append("</strong> <span>" + escape(cells[2]) + "</span></a>\n");
        }
        return html.toString();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
