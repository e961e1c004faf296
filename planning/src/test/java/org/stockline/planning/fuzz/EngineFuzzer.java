package org.stockline.planning.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Well-formed scenarios of every type, and networks of them, in which a few numbers are extreme. */
public final class EngineFuzzer {
    private final FuzzedDataProvider data;

    /** Whether the place that is being made has backorders. */
    private boolean backorders;

    private EngineFuzzer(FuzzedDataProvider data) {
        this.data = data;
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        EngineFuzzer fuzzer = new EngineFuzzer(data);
        String scenario = fuzzer.oneIn(4) ? fuzzer.network() : fuzzer.scenario();
        try {
            Scenarios.solve(Scenarios.READER.read(scenario));
        } catch (RuntimeException | AssertionError finding) {
            throw new AssertionError(scenario, finding);
        }
    }

    private String network() {
        boolean hasPolicies = data.consumeBoolean();
        backorders = oneIn(3);
        String warehouse = object(
                member("leadTime", leadTime(1)),
                member("cost", object(member("holding", number()), member("ordering", number()))),
                oneIn(6) ? member("reviewPeriod", number()) : "",
                rarely("demand", () -> demand(number(), false)),
                rarely("constraints", this::constraints),
                member("policy", policy("reorder-quantity", hasPolicies)));
        return object(member("warehouse", warehouse), member("sites", list(site(hasPolicies), site(hasPolicies))));
    }

    private String site(boolean hasPolicy) {
        backorders = oneIn(3);
        return scenario("", policy("reorder-quantity", hasPolicy));
    }

    private String scenario() {
        backorders = oneIn(3);
        String type = data.pickValue(
                new String[] {"reorder-quantity", "reorder-quantity", "emergency-supply", "fill-on-delivery"});
        return scenario(rarely("state", this::state), policy(type, oneIn(3)));
    }

    private String scenario(String state, String policy) {
        double rate = number();
        return object(
                member(
                        "demand",
                        oneIn(6)
                                ? object(member("cases", list(demand(rate, true), demand(number(), true))))
                                : demand(rate, false)),
                backorders ? member("shortage", "\"backorders\"") : "",
                oneIn(6) ? member("reviewPeriod", number()) : "",
                state,
                rarely("service", () -> object(member("rate", rate * (1 + number())), rarely("servers", this::count))),
                member("leadTime", leadTime(2)),
                member("cost", "[" + standardCost() + (oneIn(3) ? "," + otherCost() : "") + "]"),
                member("policy", policy),
                member("constraints", constraints()));
    }

    private String demand(double rate, boolean isCase) {
        return object(
                isCase ? member("weight", 0.5) : "", member("rate", rate), rarely("meanBasket", () -> 1 + number()));
    }

    private String state() {
        return object(
                member("stock", signedCount()),
                rarely("horizon", this::number),
                rarely("customers", this::count),
                rarely("demandAhead", () -> list(oneIn(4) ? 0 : number(), number())),
                data.consumeBoolean() ? member("openOrders", list(openOrder(), openOrder())) : "");
    }

    private String openOrder() {
        return object(member("quantity", count()), member("age", number()));
    }

    private long signedCount() {
        return backorders && oneIn(3) ? -count() : count() - 1;
    }

    private String leadTime(int depth) {
        double a = number();
        double b = number();
        return switch (data.consumeInt(0, depth > 0 ? 17 : 13)) {
            case 0 -> typed("fixed", member("value", oneIn(8) ? 0 : a));
            case 1 -> typed("exponential", member("mean", a));
            case 2 -> typed("erlang", member("shape", count()), member("mean", a));
            case 3 -> {
                double p = share();
                yield typed("hyperexponential", member("probabilities", list(p, 1 - p)), member("rates", list(a, b)));
            }
            case 4 -> typed("uniform", member("min", oneIn(4) ? 0 : a), member("max", sum(a, b)));
            case 5 -> typed("gamma", member("mean", a), member("sd", b));
            case 6 -> typed("gamma", member("shape", a), member("rate", b));
            case 7 -> typed("lognormal", member("mean", a), member("sd", b));
            case 8 -> typed("weibull", member("shape", a), member("scale", b));
            case 9 -> typed("truncated-normal", member("location", oneIn(4) ? -a : a), member("scale", b));
            case 10 -> typed("triangular", member("min", a), member("mode", a + share() * b), member("max", sum(a, b)));
            case 11 -> typed("pareto", member("shape", 1 + a), member("min", b));
            case 12 -> typed("empirical", member("values", list(a, b)), member("weights", list(number(), number())));
            case 13 -> {
                double p = share();
                String generator = list(list(-a, a * share()), list(b * share(), -b));
                yield typed("phase-type", member("start", list(p, 1 - p)), member("generator", generator));
            }
            case 14 -> typed("sum", member("parts", list(leadTime(depth - 1), leadTime(depth - 1))));
            case 15 -> typed("per-unit", member("timePerUnit", a / 1000), member("leadTime", leadTime(depth - 1)));
            case 16 -> typed("shifted", member("by", a), member("leadTime", leadTime(depth - 1)));
            default -> {
                double p = share();
                yield typed("mixture", member("components", list(component(p, depth), component(1 - p, depth))));
            }
        };
    }

    private String component(double weight, int depth) {
        return object(member("weight", weight), member("leadTime", leadTime(depth - 1)));
    }

    private String standardCost() {
        return object(
                member("holding", oneIn(16) ? 0 : number()),
                member("ordering", oneIn(8) ? 0 : number()),
                member(backorders ? "backorder" : "lostSale", oneIn(8) ? 0 : number()),
                backorders ? rarely("perBackorder", this::number) : "",
                oneIn(8) ? member(data.consumeBoolean() ? "server" : "timeInSystem", number()) : "",
                rarely("waiting", this::number),
                rarely("emergency", this::number));
    }

    private String otherCost() {
        return switch (data.consumeInt(0, 2)) {
            case 0 -> typed("truckload", member("capacity", count()), member("perTruck", number()));
            case 1 -> typed("overflow-storage", member("capacity", count()), member("perUnit", number()));
            default -> {
                double price = number();
                String breaks = list(
                        object(member("from", 1), member("price", price)),
                        object(member("from", 1 + count()), member("price", price * share())));
                yield typed("quantity-discount", member("breaks", breaks), member("holdingRate", number()));
            }
        };
    }

    private String policy(String type, boolean isGiven) {
        if (!isGiven) {
            return typed(type);
        }
        long r = signedCount();
        String size = type.equals("fill-on-delivery") ? "fillLevel" : "orderQuantity";
        return typed(type, member("reorderPoint", r), member(size, (oneIn(8) ? 0 : Math.abs(r)) + count()));
    }

    private String constraints() {
        if (!oneIn(2)) {
            return "{}";
        }
        return object(
                rarely("reorderPoint", this::count),
                rarely("minFillRate", this::share),
                rarely("minCycleServiceLevel", this::share),
                rarely("minOrderQuantity", this::count),
                rarely("maxOrderQuantity", this::count),
                rarely("orderMultiple", this::count),
                rarely("maxStock", this::count),
                oneIn(8) ? member("maxServers", count()) : "",
                oneIn(8) ? member("maxMeanTimeInSystem", number()) : "",
                oneIn(8) ? member("maxTimeInSystem", object(member("share", share()), member("value", number()))) : "",
                rarely("overlappingOrders", () -> true));
    }

    /** Mostly from 0.1 to 1000, so that one extreme at a time gets past the checks on the others. */
    private double number() {
        int reach = oneIn(16) ? 300 : oneIn(6) ? 12 : 0;
        int exponent = reach == 0 ? data.consumeInt(-1, 2) : data.consumeInt(-reach, reach);
        return Double.parseDouble(data.consumeInt(10, 99) / 10.0 + "e" + exponent);
    }

    private long count() {
        return data.consumeInt(1, 9) * (long) Math.pow(10, data.consumeInt(0, oneIn(4) ? 12 : 2));
    }

    private double share() {
        double odds = number();
        return odds / (1 + odds);
    }

    private boolean oneIn(int n) {
        return data.consumeInt(1, n) == n;
    }

    private String rarely(String key, Supplier<Object> value) {
        return oneIn(4) ? member(key, value.get()) : "";
    }

    private static double sum(double a, double b) {
        return Math.max(a + b, Math.nextUp(a));
    }

    private static String typed(String type, String... members) {
        return "{\"type\":\"" + type + "\"" + (members.length == 0 ? "" : ",")
                + object(members).substring(1);
    }

    private static String object(String... members) {
        StringJoiner object = new StringJoiner(",", "{", "}");
        for (String member : members) {
            if (!member.isEmpty()) {
                object.add(member);
            }
        }
        return object.toString();
    }

    private static String member(String key, Object value) {
        return "\"" + key + "\":" + (value.equals(Double.POSITIVE_INFINITY) ? Double.MAX_VALUE : value);
    }

    private static String list(Object first, Object second) {
        return "[" + first + "," + second + "]";
    }
}
