package org.stockline.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.api.plugin.CostProvider;
import org.stockline.engine.plugin.Plugins;
import org.stockline.kit.Conformance;
import org.stockline.kit.Report;
import org.stockline.kit.Rule;

/** The manual shows only code that the build compiles, states the rules as they are, and has no dead link. */
class ManualIT {
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- from (\\S+) -->\n)?```(\\w+)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @ParameterizedTest
    @CsvSource({"docs/plugins.md, 4", "docs/embedding.md, 4", "docs/java-api.md, 4", "README.md, 1"})
    void everyBlockOfJavaIsAnExcerptOfItsSource(String page, int leastBlocks) throws IOException {
        List<MatchResult> blocks = BLOCK.matcher(Files.readString(Built.ROOT.resolve(page)))
                .results()
                .filter(block -> block.group(1) != null || block.group(2).equals("java"))
                .toList();
        assertTrue(blocks.size() >= leastBlocks);
        for (MatchResult block : blocks) {
            assertNotNull(block.group(1), "No <!-- from FILE --> stands above\n" + block.group(3));
            String source = Files.readString(Built.ROOT.resolve(block.group(1)));
            assertTrue(unindented(source).contains(unindented(block.group(3))), block.group(1) + " has changed");
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Built.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Built.ROOT.resolve("README.md")), docs.filter(Files::isRegularFile))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkHasItsTarget(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), link.group());
        }
    }

    @Test
    void everyRuleIsListedInItsOwnWords() throws IOException {
        String page = Files.readString(Built.ROOT.resolve("docs/plugin-reference.md"));
        for (Rule rule : Rule.values()) {
            assertTrue(page.contains("| " + rule + " | " + rule.statement() + " |"), rule::name);
        }
    }

    /** A message names a setting by its method, so the manual must name that method. */
    @Test
    void anUnknownPluginLeadsToAMethodThatItNames() throws IOException {
        String message = assertThrows(
                        InvalidInputException.class, () -> Plugins.none().leadTime("mine"))
                .message()
                .text(Setting::name);
        assertTrue(message.contains("Plugins.Builder.addFolder"), message);
        assertTrue(Files.readString(Built.ROOT.resolve("docs/embedding.md")).contains("`Plugins.Builder.addFolder`"));
    }

    @Test
    void thePluginsThatItShowsKeepTheRules(@TempDir Path folder) throws IOException {
        Built.LOG_LOGISTIC.write(folder.resolve("log-logistic.jar"));
        Jar.compile(Built.PROGRAMS.resolve("cost"))
                .declaring(CostProvider.class, "com.example.cost.Insurance$Provider")
                .write(folder.resolve("insurance.jar"));
        try (Plugins plugins = Plugins.builder().addFolder(folder).build()) {
            Report report = Conformance.check(plugins);
            report.assertPassed();
            assertEquals(15 + 8, report.findings().size());
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
                .map(heading -> heading.strip().replace(' ', '-'))
                .toList();
    }

    private static String unindented(String code) {
        return code.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
    }
}
