package org.stockline.app.report.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.print.PrintOptions;

/** Headless Chromium from the PATH, and the questions that the tests ask of a page. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver = chromium();

    public static ChromeDriver chromium() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        // With the driver's path given, Selenium downloads nothing.
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(names[0] + " is not on the PATH. Install it."))
                .toFile();
    }

    void open(Path page) {
        open(page, 1200);
    }

    void open(Path page, int width) {
        driver.get("about:blank");
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        log("browser");
        log("performance");
        driver.get(page.toUri().toString());
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <T> T script(String source, Object... arguments) {
        return (T) driver.executeScript(source, arguments);
    }

    /** Returns the texts of the visible rows of the first table of this name, without its headings. */
    List<List<String>> rows(String table) {
        return script("""
                return [...arguments[0].querySelectorAll(':scope > :is(tbody, tfoot) > tr:not(.note-row, .panel-row)')]
                    .filter(row => row.checkVisibility()).map(row => [...row.cells].map(cell => cell.innerText))""", find("[data-table=" + table + "]"));
    }

    List<String> column(String table, int column) {
        return rows(table).stream().map(row -> row.get(column)).toList();
    }

    /** Returns the first visible row that starts with this text. */
    List<String> row(String table, String start) {
        return rows(table).stream()
                .filter(row -> row.get(0).startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError(start + " is not in " + rows(table)));
    }

    void sortBy(String table, String heading) {
        findAll("[data-table=" + table + "] thead button").stream()
                .filter(button -> button.getText().equals(heading))
                .findFirst()
                .orElseThrow()
                .click();
    }

    /** Returns the value of the first headline figure with this label. */
    String tile(String label) {
        return driver.findElement(By.xpath("//dt[.='" + label + "']/following-sibling::dd"))
                .getText();
    }

    /** Returns the data behind the first chart of a kind. */
    JsonObject data(String chart) {
        return parse(find("[data-chart=" + chart + "] + script").getDomProperty("textContent"));
    }

    /** Moves the pointer to a point of a chart, given on its axes, and returns the tooltip. */
    String hover(String chart, double x, double y) {
        WebElement box = find("[data-chart=" + chart + "]");
        List<Long> at = script("""
                const [box, x, y] = arguments;
                box.scrollIntoView({block: 'center'});
                const [left, top] = echarts.getInstanceByDom(box).convertToPixel({gridIndex: 0}, [x, y]);
                const corner = box.getBoundingClientRect();
                return [Math.round(corner.left + left), Math.round(corner.top + top)];""", box, x, y);
        new Actions(driver)
                .moveToLocation(at.get(0).intValue(), at.get(1).intValue())
                .perform();
        awaitFrame();
        return box.findElement(By.className("tooltip")).getText();
    }

    /** Types on the keyboard, into whatever has the focus. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Presses Tab until an element that matches has the focus. */
    void tabTo(String selector) {
        for (int presses = 0; presses < 100; presses++) {
            press(Keys.TAB);
            if (this.<Boolean>script("return document.activeElement.matches(arguments[0])", selector)) {
                return;
            }
        }
        throw new AssertionError("The keyboard does not reach " + selector);
    }

    /** Returns how many of a table's columns can be read whole without scrolling sideways. */
    long columnsInView(String table) {
        return script("""
                const box = arguments[0].parentElement.getBoundingClientRect();
                return [...arguments[0].tHead.rows[0].cells]
                    .filter(cell => cell.getBoundingClientRect().right <= box.right + 1).length""", find("[data-table=" + table + "]"));
    }

    /** Checks the page as it would print: no type below 8 pt, and nothing wider than the paper. */
    void assertPrintable() {
        assertEquals(List.of(), onPaper(() -> script("""
                    dispatchEvent(new Event('beforeprint'));
                    const paper = document.querySelector('main').getBoundingClientRect();
                    const hasText = element => [...element.childNodes].some(node => node.data?.trim());
                    const points = element => parseFloat(getComputedStyle(element).fontSize) * 0.75 * (element.currentCSSZoom ?? 1);
                    const faults = [...document.querySelectorAll('main *:not(script)')]
                        .filter(element => element.checkVisibility() && hasText(element))
                        .filter(element => points(element) < 8 || element.getBoundingClientRect().right > paper.right + 1)
                        .map(element => element.outerHTML);
                    if (paper.width * 25.4 / 96 > 210 - 2 * 14) faults.push('wider than A4');
                    dispatchEvent(new Event('afterprint'));
                    return faults;""")));
    }

    /** Returns what a question of the page gives under the styles of paper. */
    <T> T onPaper(Supplier<T> question) {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        try {
            return question.get();
        } finally {
            driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        }
    }

    /** Waits until an element matches, or the driver's time for a script runs out. */
    void await(String selector) {
        driver.executeAsyncScript("""
                const [selector, done] = arguments;
                const look = () => document.querySelector(selector) ? done() : requestAnimationFrame(look);
                look();""", selector);
    }

    void print() {
        assertTrue(driver.print(new PrintOptions()).getContent().startsWith("JVBER"), "a PDF in Base64");
    }

    void awaitFrame() {
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    /** Checks that this many charts drew, and that the page fits its window, logged nothing and fetched nothing. */
    void assertSound(int charts) {
        awaitFrame();
        assertEquals(List.of(), log("browser"));
        assertEquals(List.of(driver.getCurrentUrl().replaceFirst("#.*", "")), requests());
        List<String> drawn = script("""
                return [...document.querySelectorAll('.chart')]
                    .filter(box => box.querySelectorAll('svg path').length > 3
                        && box.querySelectorAll('svg text').length > 3
                        && box.querySelector('svg').clientWidth === box.clientWidth
                        && !/NaN|undefined/.test(box.innerHTML))
                    .map(box => box.dataset.chart)""");
        assertEquals(charts, drawn.size(), drawn.toString());
        assertTrue(this.<Boolean>script("return document.documentElement.scrollWidth <= innerWidth"));
    }

    private List<String> requests() {
        return log("performance").stream()
                .map(entry -> parse(entry).getJsonObject("message"))
                .filter(event -> event.getString("method").equals("Network.requestWillBeSent"))
                .map(event ->
                        event.getJsonObject("params").getJsonObject("request").getString("url"))
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    private List<String> log(String type) {
        return driver.manage().logs().get(type).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private static JsonObject parse(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
