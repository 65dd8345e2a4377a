package staircase.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.web.engine.Query;

/**
 * A query as text, for a link's fragment and for local storage: {@code v=1&input=x%5E2%3D2&digits=30&task=solve}. The
 * task comes last, so that a link that was cut short is noticed and never read as a different system.
 */
public final class Link {
    private static final String VERSION = "v=";
    private static final String HEX = "0123456789ABCDEF";

    private Link() {}

    /** Text that claims to be a link and cannot be read as one. The message says how to go on. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable(String message) {
            super(message);
        }
    }

    /** Whether a fragment claims to be a link, as opposed to a place in the page. */
    static boolean isLink(String fragment) {
        return fragment.startsWith(VERSION);
    }

    public static String encode(Query query) {
        StringBuilder link = new StringBuilder(VERSION + "1&input=").append(escape(query.input()));
        for (Query.Setting option : query.options()) {
            link.append('&').append(escape(option.name())).append('=').append(escape(option.value()));
        }
        return link.append("&task=").append(escape(query.task())).toString();
    }

    public static Query decode(String link) throws Unreadable {
        List<Query.Setting> fields = new ArrayList<>();
        for (int start = 0; start <= link.length(); ) {
            int end = link.indexOf('&', start);
            end = end < 0 ? link.length() : end;
            int equals = link.indexOf('=', start);
            if (equals < 0 || equals > end) {
                throw damaged();
            }
            fields.add(new Query.Setting(
                    unescape(link.substring(start, equals)), unescape(link.substring(equals + 1, end))));
            if (start == 0) {
                checkVersion(fields.get(0));
            }
            start = end + 1;
        }
        Query.Setting last = fields.get(fields.size() - 1);
        if (fields.size() < 3
                || !fields.get(1).name().equals("input")
                || !last.name().equals("task")
                || TaskChoice.named(last.value()).isEmpty()) {
            throw damaged();
        }
        return new Query(last.value(), fields.get(1).value(), fields.subList(2, fields.size() - 1));
    }

    private static void checkVersion(Query.Setting first) throws Unreadable {
        String version = first.value();
        if (!first.name().equals("v") || version.isEmpty() || version.chars().anyMatch(c -> c < '0' || c > '9')) {
            throw damaged();
        }
        if (!version.equals("1")) {
            throw new Unreadable("This link was made by a newer Staircase. Reload the page while you are online.");
        }
    }

    private static Unreadable damaged() {
        return new Unreadable("This link is damaged or was cut short. Ask for it again, and copy all of it.");
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit((char) b) || b == '-' || b == '.')) {
                escaped.append((char) b);
            } else {
                escaped.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
            }
        }
        return escaped.toString();
    }

    /** Unlike URLDecoder, leaves a plus sign alone: in an equation it is not a space. */
    private static String unescape(String text) throws Unreadable {
        byte[] escaped = text.getBytes(UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int k = 0;
        while (k < escaped.length) {
            if (escaped[k] == '%') {
                bytes.write(16 * hexDigit(escaped, k + 1) + hexDigit(escaped, k + 2));
                k += 3;
            } else {
                bytes.write(escaped[k++]);
            }
        }
        String decoded = new String(bytes.toByteArray(), UTF_8);
        if (!Arrays.equals(decoded.getBytes(UTF_8), bytes.toByteArray())) {
            throw damaged();
        }
        return decoded;
    }

    private static int hexDigit(byte[] text, int index) throws Unreadable {
        int digit = index < text.length && text[index] > 0 ? Character.digit((char) text[index], 16) : -1;
        if (digit < 0) {
            throw damaged();
        }
        return digit;
    }
}
