package org.stockline.app.serve.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.stockline.app.report.browser.Browser;

/** Works the pages as a planner does: by the words on them. Each step waits until the page allows it. */
final class Planner implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final Pattern FLAG_OR_SLIP = Pattern.compile("--[a-z]|\\b[a-z]+_[a-z]+\\b|undefined|NaN");

    private final ChromeDriver driver = Browser.chromium();
    private Path downloads = Path.of("");

    void open(URI address, Path folder) throws IOException {
        downloads = Files.createDirectory(folder.resolve("downloads"));
        driver.get("about:blank");
        driver.manage().logs().get("browser");
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        resize(1280);
        driver.get(address.toString());
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    private void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        WebDriverException last = null;
        while (System.nanoTime() - start < PATIENCE_NANOS) {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
            } catch (WebDriverException notYet) {
                last = notYet;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        throw new AssertionError("Waited in vain for " + what + " in:\n" + text(), last);
    }

    private String text() {
        return (String) driver.executeScript("return document.body.innerText");
    }

    void sees(String words) {
        await(words, () -> text().contains(words));
    }

    void seesNo(String words) {
        await("the end of " + words, () -> !text().contains(words));
    }

    void seesTile(String label, String value) {
        By tile = By.xpath("//dt[.=\"" + label + "\"]/following-sibling::dd");
        await(label + " " + value, () -> driver.findElement(tile).getText().equals(value));
    }

    /** Waits until these are the first items of the list. */
    void seesFirst(String... codes) {
        await(
                Arrays.toString(codes),
                () -> driver.findElements(By.cssSelector(".list tbody a")).stream()
                        .limit(codes.length)
                        .map(WebElement::getText)
                        .toList()
                        .equals(List.of(codes)));
    }

    /** Waits until no job runs and nothing is being fetched. */
    void rests() {
        await("the page to rest", () -> (Boolean) driver.executeAsyncScript("""
                        const isIdle = () => !document.querySelector('.job, [aria-busy=true], .effect progress');
                        const before = isIdle();
                        setTimeout(() => arguments[0](before && isIdle()), 60);"""));
    }

    /** Finds in the open dialog, if there is one. */
    private WebElement find(String step) {
        return driver.findElement(By.xpath("//dialog//" + step + " | //body[not(//dialog)]//" + step));
    }

    private WebElement control(String label) {
        return find("*[@aria-label=\"%1$s\" or @id=//label[.=\"%1$s\"]/@for]".formatted(label));
    }

    private void act(String what, Runnable step) {
        await(what, () -> {
            step.run();
            return true;
        });
    }

    /** Clicks what starts with these words. */
    void clicks(String words) {
        String step = ("*[self::button[not(@disabled)] or self::a or self::summary or self::label or self::input]"
                        + "[starts-with(normalize-space(.), \"%1$s\") or @aria-label=\"%1$s\"]")
                .formatted(words);
        act(words, () -> {
            WebElement element = find(step);
            driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
            element.click();
        });
    }

    void visits(String page) {
        clicks(page);
        await(page, () -> driver.getTitle().startsWith(page));
        rests();
    }

    void types(String label, CharSequence... keys) {
        act(label, () -> control(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), String.join("", keys)));
    }

    void chooses(String label, String option) {
        act(
                option,
                () -> control(label)
                        .findElement(By.xpath("option[starts-with(., \"" + option + "\")]"))
                        .click());
    }

    void presses(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Presses Tab until an element that matches has the focus. */
    void tabsTo(String selector) {
        await("the keyboard to reach " + selector, () -> {
            presses(Keys.TAB);
            return (Boolean) driver.executeScript("return document.activeElement.matches(arguments[0])", selector);
        });
    }

    void picks(Path... files) {
        String paths = Arrays.stream(files)
                .map(file -> file.toAbsolutePath().normalize().toString())
                .collect(Collectors.joining("\n"));
        act(paths, () -> find("input[@type='file']").sendKeys(paths));
    }

    /** Clicks a button, and returns the file that the browser then saves. */
    byte[] downloads(String button, String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        clicks(button);
        await(name, () -> file.toFile().length() > 0);
        return Files.readAllBytes(file);
    }

    /** Checks that the page passes axe, names no flag, has logged no fault, and fits a tablet and a phone with its lists uncut. */
    void findsThePageSound() {
        rests();
        assertEquals(
                List.of(),
                new AxeBuilder()
                        .analyze(driver).getViolations().stream()
                                .map(rule -> rule.getId() + ": "
                                        + rule.getNodes().get(0).getHtml())
                                .toList());
        String text = text();
        assertFalse(FLAG_OR_SLIP.matcher(text).find(), text);
        assertEquals(
                List.of(),
                driver.manage().logs().get("browser").getAll().stream()
                        .map(LogEntry::getMessage)
                        .toList());
        for (int width : List.of(820, 390, 1280)) {
            resize(width);
            await("the page to fit " + width + " pixels", () ->
                    (Boolean) driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
            assertEquals(List.of(), driver.executeScript("""
                        return [...document.querySelectorAll(':is(.list, .effect, .orders-page) .scroll')]
                          .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.ariaLabel)"""), "cut off at " + width);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
