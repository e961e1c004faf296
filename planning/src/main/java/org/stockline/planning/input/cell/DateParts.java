package org.stockline.planning.input.cell;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The numbers and the month's name in the text of a date, without its weekday and its time of day. */
public final class DateParts {
    private static final Set<String> WEEK_WORDS = Set.of("w", "wk", "week", "cw", "kw");

    private static final int LONGEST = 64;

    /** In English, German, French, Spanish, Italian, Dutch, Portuguese and the Scandinavian languages, without accents. */
    private static final List<List<String>> MONTHS = List.of(
            List.of("january", "januar", "janner", "janvier", "enero", "gennaio", "januari", "janeiro"),
            List.of("february", "februar", "fevrier", "febrero", "febbraio", "februari", "fevereiro"),
            List.of("march", "marz", "mrz", "mars", "marzo", "maart", "mrt", "marco"),
            List.of("april", "avril", "abril", "aprile"),
            List.of("may", "mai", "mayo", "maggio", "mei", "maio", "maj"),
            List.of("june", "juni", "juin", "junio", "giugno", "junho"),
            List.of("july", "juli", "juillet", "julio", "luglio", "julho"),
            List.of("august", "aout", "agosto", "augustus"),
            List.of("september", "septembre", "septiembre", "settembre", "setembro"),
            List.of("october", "oktober", "octobre", "octubre", "ottobre", "outubro"),
            List.of("november", "novembre", "noviembre", "novembro"),
            List.of("december", "dezember", "decembre", "diciembre", "dicembre", "dezembro", "desember"));

    private static final List<String> WEEKDAYS =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");
    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "of", "de", "t", "at");

    public final int[] numbers = new int[3];
    public final int[] widths = new int[3];
    public int count;

    /** From 1 to 12, or 0 if no month is named. */
    public int month;

    /** The letter of 2024-W05, Q1 2024 or 2024M01, or 0. */
    public char marker;

    /** How many numbers stand before the marker. */
    public int markerAt;

    /** What follows the first number, or 0. */
    char separator;

    /** Whether the text held nothing else. */
    public final boolean valid;

    public DateParts(String text) {
        valid = text.length() <= LONGEST && split(withoutTime(plain(text)));
    }

    private static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                String bare = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{Mn}", "");
                return bare.replaceAll("[年月日]", " ").toLowerCase(Locale.ROOT);
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    private static String withoutTime(String text) {
        int end = text.indexOf(':');
        if (end < 0) {
            return text;
        }
        while (end > 0 && Numbers.isDigit(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    private boolean split(String text) {
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = at + 1;
            if (Numbers.isDigit(c)) {
                while (end < text.length() && Numbers.isDigit(text.charAt(end))) {
                    end++;
                }
                if (count == 3 || end - at > 8) {
                    return false;
                }
                if (count == 0 && end < text.length()) {
                    separator = text.charAt(end);
                }
                widths[count] = end - at;
                numbers[count++] = Integer.parseInt(text, at, end, 10);
            } else if (Character.isLetter(c)) {
                while (end < text.length() && Character.isLetter(text.charAt(end))) {
                    end++;
                }
                if (!word(text.substring(at, end))) {
                    return false;
                }
            } else if (" -/.,'_".indexOf(c) < 0) {
                return false;
            }
            at = end;
        }
        return true;
    }

    private boolean word(String word) {
        if (FILLERS.contains(word) || abbreviates(word, WEEKDAYS)) {
            return true;
        }
        if (marker == 0 && (WEEK_WORDS.contains(word) || word.equals("q") || word.equals("m"))) {
            marker = WEEK_WORDS.contains(word) ? 'w' : word.charAt(0);
            markerAt = count;
            return true;
        }
        int matches = 0;
        boolean first = month == 0;
        for (int i = 0; i < MONTHS.size(); i++) {
            if (abbreviates(word, MONTHS.get(i))) {
                month = i + 1;
                matches++;
            }
        }
        return first && matches == 1;
    }

    private static boolean abbreviates(String word, List<String> names) {
        for (String name : names) {
            if (word.length() >= 3 && name.startsWith(word)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number at this place as a year, from 1969 to 2068 if it has two digits; or −1. */
    public int year(int place) {
        int year = numbers[place];
        return widths[place] == 4 ? year : widths[place] != 2 ? -1 : fullYear(year);
    }

    /** Returns the year from 1969 to 2068 that ends in these two digits. */
    public static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits < 69 ? 2000 : 1900);
    }
}
