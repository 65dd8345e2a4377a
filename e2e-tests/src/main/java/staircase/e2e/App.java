package staircase.e2e;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** The page in Chromium, driven as a user or a script would. Elements are named by CSS selectors. */
public final class App implements AutoCloseable {
    /** How long to wait for the page. -Dpatience=SECONDS changes it. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 60));

    private final ChromeDriver driver = Chromium.start();

    public ChromeDriver driver() {
        return driver;
    }

    /** Loads an address afresh and waits until the page has started. */
    public void open(String address) {
        driver.get("about:blank");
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
        script("""
                const box = document.getElementById("input"), data = new DataTransfer();
                data.setData("text/plain", arguments[0]);
                box.select();
                if (box.dispatchEvent(new ClipboardEvent("paste", {clipboardData: data, cancelable: true}))) {
                  box.value = arguments[0];
                  box.dispatchEvent(new Event("input"));
                }""", text);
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
        paste(input);
        click("#run");
        return awaitResult();
    }

    /** Waits for an answer or a failure, and returns its text. */
    public String awaitResult() {
        return text("#result:is([data-state=done], [data-state=failed])");
    }

    /** The first match, once there is one. */
    public WebElement one(String selector) {
        await(selector, () -> !all(selector).isEmpty());
        return driver.findElement(By.cssSelector(selector));
    }

    /** The matches at this moment. */
    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    public void click(String selector) {
        one(selector).click();
    }

    /** Clicks the first button, fold or link in sight whose text starts with these words. */
    public void press(String words) {
        String path =
                "//*[self::button or self::summary or self::a][starts-with(normalize-space(), \"" + words + "\")]";
        await(
                words,
                () -> driver.findElements(By.xpath(path)).stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst()
                        .map(element -> {
                            element.click();
                            return true;
                        })
                        .orElse(false));
    }

    public String text(String selector) {
        return one(selector).getText();
    }

    /** The text in each match at this moment, whether or not it is in sight. */
    public List<String> texts(String selector) {
        List<?> texts = (List<?>)
                script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return texts.stream().map(String::valueOf).toList();
    }

    /** The plain syntax of each typeset formula within the matches, once there is one. */
    public List<String> formulas(String selector) {
        one(selector + " [data-plain]");
        return all(selector + " [data-plain]").stream()
                .map(formula -> String.valueOf(formula.getDomAttribute("data-plain")))
                .toList();
    }

    public void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!holds(condition)) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Gave up waiting for " + what + ". The page says:\n"
                        + script("return document.body.innerText.slice(0, 1500)"));
            }
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
        }
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (StaleElementReferenceException redrawn) {
            return false;
        }
    }

    /** Sets the size of the window's inside, in CSS pixels. */
    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
