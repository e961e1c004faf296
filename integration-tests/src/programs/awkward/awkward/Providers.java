package awkward;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** Providers that try a host in one way each. They are loaded, and never asked to build. */
public final class Providers {
    public abstract static class Base implements LeadTimeProvider {
        private final String id;

        protected Base(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String description() {
            return "Only for loading";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public LeadTime create(Parameters values) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Parameters> examples() {
            return List.of();
        }
    }

    public static final class Plain extends Base {
        public Plain() {
            super("plain");
        }
    }

    public static final class Factory {
        public static LeadTimeProvider provider() {
            return new Plain();
        }
    }

    public static final class Throwing extends Base {
        public Throwing() {
            super("throwing");
            throw new IllegalStateException("no licence");
        }
    }

    public static final class FailingInitialiser extends Base {
        private static final int SETTING = Integer.parseInt("unset");

        public FailingInitialiser() {
            super("setting-" + SETTING);
        }
    }

    public static final class ErrorInInitialiser extends Base {
        private static final String ID = refuse();

        public ErrorInInitialiser() {
            super(ID);
        }

        private static String refuse() {
            throw new Error("no device");
        }
    }

    public static final class WithoutConstructor extends Base {
        public WithoutConstructor(String id) {
            super(id);
        }
    }

    public static final class WithLibrary extends Base {
        public WithLibrary() {
            super(Library.version());
        }
    }

    public static final class Borrower extends Base {
        public Borrower() {
            super("borrower-" + Math.round(Gamma.gamma(3)));
        }
    }

    public static final class Usurper extends Base {
        public Usurper() {
            super("gamma");
        }
    }

    public static final class Stranger {}
}
