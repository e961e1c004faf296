package org.stockline.planning.input;

import java.util.Set;
import java.util.regex.Pattern;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.tables.cell.Texts;

/**
 * A kind of column that changes what others mean. It is known by its header, or else by its values, in the languages
 * whose months are read.
 */
public enum Qualifier {
    /** The year of a month or a week. */
    YEAR(
            "(fiscal|financial|calendar|posting|sales)?(year|yr)|fy|(geschäfts|kalender)?jahr|año|ano|anno|année|annee|jaar|år|ejercicio|exercice",
            "(fy|cy) ?'?\\d.*|(19[789]|20[0-6])\\d([-/–]\\d\\d(\\d\\d)?)?"),
    /** The month of a day. */
    MONTH("month|mth|monat|mes|mês|mois|mese|maand", ""),
    /** What a quantity counts. */
    UNIT(
            ".*(uom|unitofmeasure|mengeneinheit|unidaddemedida|unitédemesure).*|um|me|(base|sales|stock|qty|quantity)unit",
            Qualifier.PIECE
                    + "|dozens?|doz|dz|pairs?|pr|sets?|kits?|box(es)?|bx|cases?|cs|cartons?|ctn|packs?|pk|pac|bags?|rolls?"
                    + "|bottles?|pallets?|pal|kgs?|grams?|lbs?|oz|tons?|lit(re|er)s?|ltr|ml|gal|met(re|er)s?|mtr|ft|karton|caja|boîte"),
    /** What the amounts of money are in. */
    CURRENCY(
            ".*(currency|währung|waehrung|moneda|devise|valuta|moeda).*|ccy|curr?|waers",
            "eur|usd|gbp|chf|jpy|cny|cad|aud|inr|sek|nok|dkk|pln|\\p{Sc}"),
    /** How many units a price is for. */
    PRICE_UNIT("(price|cost|pricing)(unit|per|base|basis|qty|quantity)|per|pe|peinh|preiseinheit", ""),
    /** What a lead time counts. */
    TIME_UNIT("", "(working |business |calendar )?(days?|weeks?|wks?|months?|mths?|hours?)|tage?|wochen?|monate?"),
    /** How many units a quantity of one stands for. */
    PACK("(pack|case|carton|box)(size|qty|quantity)|(units?|pcs|pieces|qty|quantity)per.+|.*conversion.*", ""),
    /** Whether a line is a sale at all. */
    MOVEMENT(
            "(movement|mvt|transaction|trans|entry|document|doc|voucher|vch)type|movement|direction|sign|inout|dc|drcr|debitcredit.*"
                    + "|sh|shkzg|bewegungsart|bwart|(is)?(cancell?ed|return|void(ed)?)",
            "(sales? |customer )?return(s|ed)?|credit (note|memo)|refund(ed)?|(goods |purchase )?receipt|purchase|(stock )?transfer"
                    + "|.*adj(ustment|mt)|scrap|cancell?ed|void(ed)?|draft|quot(e|ation)|storno|gutschrift|retoure|wareneingang"
                    + "|devolución|avoir|out|(in|out)bound");

    private static final String PIECE =
            "pieces?|pcs?|pce|each|ea|units?|un|nos|stück|stk|st|unidad(es)?|uds?|pièces?|pz";
    private static final Pattern ONE_PIECE = Pattern.compile(PIECE);

    /** Under these headers, any line may turn out to be no sale. */
    private static final Pattern KIND_OF_LINE = Pattern.compile(".*(type|typ|tipo|status|state|kind)");

    private final Pattern headers;
    private final Pattern values;

    Qualifier(String headers, String values) {
        this.headers = Pattern.compile(headers);
        this.values = Pattern.compile("(?iu)" + values);
    }

    /** Returns whether both cells name a unit of measure, and not the same one. */
    public static boolean areOtherUnits(String unit, String other) {
        return !unit.equals(other)
                && !BlankMarks.isBlank(unit)
                && !BlankMarks.isBlank(other)
                && !unitKey(unit).equals(unitKey(other));
    }

    /** Returns one spelling for a unit of measure, so that "PCS", "Each" and "Piece" are equal. */
    private static String unitKey(String unit) {
        String key = Texts.key(unit);
        return ONE_PIECE.matcher(key).matches() ? "" : spelledOut(key.replaceFirst("(?<=x)es$|(?<=..)s$", ""));
    }

    private static String spelledOut(String unit) {
        return switch (unit) {
            case "m", "mtr", "meter" -> "metre";
            case "l", "ltr", "liter" -> "litre";
            case "kg", "kgm", "kilo" -> "kilogram";
            case "g" -> "gram";
            case "dz", "doz" -> "dozen";
            case "pr" -> "pair";
            case "bx" -> "box";
            case "cs" -> "case";
            case "ctn" -> "carton";
            case "pk", "pac" -> "pack";
            default -> unit;
        };
    }

    /** Returns whether the header alone shows such a column. */
    public boolean isNamedBy(String header) {
        String key = Texts.key(header);
        return !key.isEmpty() && headers.matcher(key).matches();
    }

    boolean isValue(String cell) {
        return values.matcher(cell.length() > 1 && cell.endsWith(".") ? cell.substring(0, cell.length() - 1) : cell)
                .matches();
    }

    /** Returns whether a column is of this kind, by its header and the distinct values of its first rows. */
    boolean fits(String header, Set<String> sample) {
        long known = sample.stream().filter(this::isValue).count();
        String key = Texts.key(header);
        return switch (this) {
            // A payment may be a transfer too.
            case MOVEMENT ->
                !key.contains("pay")
                        && (isNamedBy(header)
                                || known > 0
                                || KIND_OF_LINE.matcher(key).matches());
            case UNIT -> isNamedBy(header) || (known > 0 && (2 * known >= sample.size() || key.equals("unit")));
            default -> isNamedBy(header) || (known > 0 && known == sample.size());
        };
    }
}
