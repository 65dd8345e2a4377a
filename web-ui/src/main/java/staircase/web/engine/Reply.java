package staircase.web.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.json.JSON;
import staircase.report.Report;
import staircase.report.reader.ErrorEntry;
import staircase.report.reader.ReportReader;

/** A report, whole or so far, or the error object, in the very characters that the command line prints. */
public final class Reply {
    private final String json;
    private final UnaryOperator<Report> wording;

    /** {@code wording} is applied to {@link #keys} and {@link #report}, and never to {@link #json}. */
    Reply(String json, UnaryOperator<Report> wording) {
        this.json = json;
        this.wording = wording;
    }

    public String json() {
        return json;
    }

    /** The JSON of an error object with only a message. It is written here since Jackson would add 55 kB to the page. */
    static String error(Report failure, @Nullable JSObject partial) {
        ReportReader reader = new ReportReader(failure);
        ErrorEntry error = reader.error().orElseThrow();
        return errorJson(Report.FORMAT, reader.version().orElseThrow(), error.message(), error.status(), partial);
    }

    @JSBody(
            params = {"format", "version", "message", "status", "partial"},
            script = "return JSON.stringify({format: format, version: version,"
                    + " error: {message: message, status: status}, partial: partial || undefined});")
    private static native String errorJson(
            int format, String version, String message, int status, @Nullable JSObject partial);

    /** Adds an announced part to those before it, as the command line's {@code ReportSoFar} does. */
    @JSBody(
            params = {"before", "json"},
            script = "var all = before || {}, part = JSON.parse(json);"
                    + "return Object.assign(all, part.zero ? {branches: (all.branches || []).concat(part)} : part);")
    static native JSObject joined(@Nullable JSObject before, String json);

    /** Parses the reply. A count past 2^53 is rounded here; the report's summary and {@link #json} have it exactly. */
    public Report keys() {
        return wording.apply(part(JSON.parse(json)));
    }

    public ReportReader report() {
        return new ReportReader(keys());
    }

    private static Report part(JSObject object) {
        Report.Builder report = Report.builder();
        for (String key : JSObjects.keys(object)) {
            JSObject value = member(object, key);
            switch (kind(value)) {
                case "string" -> report.text(key, string(value));
                case "boolean" -> report.flag(key, string(value).equals("true"));
                case "number" -> report.count(key, new BigInteger(digits(value)));
                case "object" -> report.part(key, part(value));
                case "list of number" -> report.counts(key, list(value, item -> Integer.valueOf(string(item))));
                case "list of object" -> report.parts(key, list(value, Reply::part));
                case "list of list" -> report.rows(key, list(value, row -> list(row, Reply::string)));
                default -> report.texts(key, list(value, Reply::string));
            }
        }
        return report.build();
    }

    private static <T> List<T> list(JSObject value, Function<JSObject, T> convert) {
        JSArray<JSObject> array = array(value);
        List<T> items = new ArrayList<>();
        for (int k = 0; k < array.getLength(); k++) {
            items.add(convert.apply(array.get(k)));
        }
        return items;
    }

    @JSBody(
            params = "value",
            script = "return !Array.isArray(value) ? typeof value"
                    + " : 'list of ' + (Array.isArray(value[0]) ? 'list' : typeof value[0]);")
    private static native String kind(JSObject value);

    @JSBody(
            params = {"object", "key"},
            script = "return object[key];")
    static native JSObject member(JSObject object, String key);

    @JSBody(params = "value", script = "return value;")
    private static native JSArray<JSObject> array(JSObject value);

    @JSBody(params = "value", script = "return String(value);")
    private static native String string(JSObject value);

    @JSBody(params = "value", script = "return BigInt(Math.min(value, Number.MAX_VALUE)).toString();")
    private static native String digits(JSObject value);
}
