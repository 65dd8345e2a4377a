package staircase.e2e;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.http.ClientConfig;

/** Starts the installed Chromium, headless and with a new profile. Nothing is downloaded. */
public final class Chromium {
    private static final List<String> ARGUMENTS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--disable-dev-shm-usage",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=1366,900");

    private Chromium() {}

    /** The whole browser, as people use it. */
    public static Path browser() {
        return Programs.require("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    }

    /** Its headless shell if that is installed, which has the same engine and takes a third less time over a page. */
    public static Path lightest() {
        return Programs.find("CHROMIUM", "chromium-headless-shell").orElseGet(Chromium::browser);
    }

    /** The caller quits the driver. */
    static ChromeDriver start(Path program) {
        ChromeOptions options = new ChromeOptions().setBinary(program.toFile()).addArguments(ARGUMENTS);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // Chromium will not start as root without it
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(
                        Programs.require("CHROMEDRIVER", "chromedriver").toFile())
                .withTimeout(Programs.PATIENCE)
                .build();
        ChromeDriver driver = new ChromeDriver(
                service, options, ClientConfig.defaultConfig().readTimeout(Programs.PATIENCE.multipliedBy(3)));
        driver.manage().timeouts().scriptTimeout(Programs.PATIENCE);
        return driver;
    }
}
