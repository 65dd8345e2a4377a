package staircase.e2e;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** The page in Chromium, driven as a user or a script would. Elements are named by CSS selectors. */
public final class App implements AutoCloseable {
    private static final String PASTE = """
            const box = document.getElementById("input"), data = new DataTransfer();
            data.setData("text/plain", arguments[0]);
            box.select();
            if (box.dispatchEvent(new ClipboardEvent("paste", {clipboardData: data, cancelable: true}))) {
              box.value = arguments[0];
              box.dispatchEvent(new Event("input"));
            }""";

    private final ChromeDriver driver;

    /** Starts one of the programs that {@link Chromium} finds. */
    public App(Path browser) {
        driver = Chromium.start(browser);
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** Loads an address afresh and waits until the page has started. */
    public void open(String address) {
        if (!"about:blank".equals(driver.getCurrentUrl())) {
            driver.get("about:blank");
        }
        driver.get(address);
        awaitStart();
    }

    public void awaitStart() {
        await("the page to start", () -> isTrue("window.staircase?.engine !== undefined"));
    }

    /** What {@code staircase.run} resolves to, as JSON. */
    public String run(String task, String input, Map<String, ?> options) {
        try {
            // As text, since Selenium does not keep the order of a map's keys.
            String request =
                    new ObjectMapper().writeValueAsString(Map.of("task", task, "input", input, "options", options));
            return String.valueOf(
                    script("return staircase.run(JSON.parse(arguments[0])).then(JSON.stringify)", request));
        } catch (JsonProcessingException notJson) {
            throw new IllegalArgumentException(notJson);
        }
    }

    /** Runs the body of a function, and waits for any promise that it returns. Null comes back as an empty string. */
    public Object script(String body, Object... arguments) {
        return Objects.requireNonNullElse(driver.executeScript(body, arguments), "");
    }

    public boolean isTrue(String expression) {
        return script("return Boolean(" + expression + ")").equals(true);
    }

    /** Pastes a text over whatever is in the input box. */
    public void paste(String text) {
        script(PASTE, text);
    }

    /** Chooses a task, or the Points tab, by the task's name on the command line. */
    public void choose(String task) {
        click(task.equals("points") ? "#tab-points" : "#tab-system");
        if (!task.equals("points")) {
            click("#task option[value='" + task + "']");
        }
    }

    /** Sets an option, named in camel case. A flag is toggled, whatever the value. */
    public void option(String name, String value) {
        if (all("#options[open]").isEmpty()) {
            click("#options summary");
        }
        WebElement control = one("#option-" + name);
        if (control.getTagName().equals("select")) {
            click("#option-" + name + " option[value='" + value + "']");
        } else if ("checkbox".equals(control.getDomAttribute("type"))) {
            control.click();
        } else {
            control.clear();
            control.sendKeys(value);
        }
    }

    /** Pastes an input, presses Run, and returns the text of the result. */
    public String solve(String input) {
        // In one step, since the preview of what was pasted can move the button.
        script(PASTE + "document.getElementById('run').click();", input);
        return awaitResult();
    }

    /** Waits for an answer or a failure, with all that it asks for on the side, and returns its text. */
    public String awaitResult() {
        String result = "#result:is([data-state=done], [data-state=failed])";
        one(result);
        awaitRest();
        return text(result);
    }

    /** Waits until no worker is busy and nothing is due to be drawn. Only the tests' pace.js can tell. */
    public void awaitRest() {
        await("the page to come to rest", () -> isTrue("window.pace?.isAtRest() ?? true"));
    }

    /** The first match, once there is one. */
    public WebElement one(String selector) {
        return awaitValue(selector, () -> first(selector));
    }

    private Optional<WebElement> first(String selector) {
        return all(selector).stream().findFirst();
    }

    /** The matches at this moment. */
    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    public void click(String selector) {
        awaitValue(selector, () -> first(selector).map(App::clicked));
    }

    private static WebElement clicked(WebElement element) {
        element.click();
        return element;
    }

    /** Clicks the first button, fold or link in sight whose text starts with these words. */
    public void press(String words) {
        String path =
                "//*[self::button or self::summary or self::a][starts-with(normalize-space(), \"" + words + "\")]";
        awaitValue(
                words,
                () -> driver.findElements(By.xpath(path)).stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst()
                        .map(App::clicked));
    }

    public String text(String selector) {
        return awaitValue(selector, () -> first(selector).map(WebElement::getText));
    }

    /** The text in each match at this moment, whether or not it is in sight. */
    public List<String> texts(String selector) {
        return each(selector, "textContent");
    }

    /** The plain syntax of each typeset formula within the matches, once there is one. */
    public List<String> formulas(String selector) {
        return awaitValue(
                selector,
                () -> Optional.of(each(selector + " [data-plain]", "dataset.plain"))
                        .filter(found -> !found.isEmpty()));
    }

    private List<String> each(String selector, String property) {
        List<?> values = (List<?>)
                script("return [...document.querySelectorAll(arguments[0])].map(e => e." + property + ")", selector);
        return values.stream().map(String::valueOf).toList();
    }

    public void await(String what, BooleanSupplier condition) {
        awaitValue(what, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty());
    }

    /** Tries until there is a value. An element may be drawn again, or move, between being found and being used. */
    private <T> T awaitValue(String what, Supplier<Optional<T>> attempt) {
        long deadline = System.nanoTime() + Programs.PATIENCE.toNanos();
        RuntimeException obstacle = null;
        do {
            try {
                Optional<T> value = attempt.get();
                if (value.isPresent()) {
                    return value.get();
                }
            } catch (StaleElementReferenceException | ElementClickInterceptedException redrawn) {
                obstacle = redrawn;
            }
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
        } while (System.nanoTime() - deadline < 0);
        throw new AssertionError(
                "Gave up waiting for " + what + ". The page says:\n"
                        + script("return document.body.innerText.slice(0, 1500)"),
                obstacle);
    }

    /** Sets the size of the window's inside, in CSS pixels. */
    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    @Override
    public void close() {
        // The driver ends only the program that it started, which may be a script that leaves the browser running.
        List<ProcessHandle> started = driver.getCapabilities().getCapability("goog:processID") instanceof Number id
                ? ProcessHandle.of(id.longValue()).stream()
                        .flatMap(ProcessHandle::descendants)
                        .toList()
                : List.of();
        driver.quit();
        started.forEach(ProcessHandle::destroy);
    }
}
