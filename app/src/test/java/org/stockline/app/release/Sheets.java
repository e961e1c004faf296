package org.stockline.app.release;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads the workbooks that the launcher writes, without the launcher's own reader. */
final class Sheets {
    private Sheets() {}

    /** Returns each sheet's rows by its name. Every row is as wide as the first. */
    static Map<String, List<List<String>>> read(Path workbook) throws Exception {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            List<Element> texts = elements(part(zip, "sharedStrings"), "si");
            Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
            for (Element sheet : elements(part(zip, "workbook"), "sheet")) {
                List<Element> rows = elements(part(zip, "worksheets/sheet" + (sheets.size() + 1)), "row");
                int width = elements(rows.get(0), "c").size();
                sheets.put(
                        sheet.getAttribute("name"),
                        rows.stream().map(row -> cells(row, width, texts)).toList());
            }
            return sheets;
        }
    }

    private static List<String> cells(Element row, int width, List<Element> texts) {
        Map<Integer, String> filled = new HashMap<>();
        for (Element cell : elements(row, "c")) {
            int column = cell.getAttribute("r")
                    .chars()
                    .filter(Character::isLetter)
                    .reduce(0, (n, c) -> 26 * n + c - 'A' + 1);
            String value = cell.getTextContent();
            boolean shared = cell.getAttribute("t").equals("s");
            filled.put(column, shared ? texts.get(Integer.parseInt(value)).getTextContent() : value);
        }
        return IntStream.rangeClosed(1, width)
                .mapToObj(column -> filled.getOrDefault(column, ""))
                .toList();
    }

    private static Element part(ZipFile zip, String name) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(zip.getInputStream(zip.getEntry("xl/" + name + ".xml")))
                .getDocumentElement();
    }

    private static List<Element> elements(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
