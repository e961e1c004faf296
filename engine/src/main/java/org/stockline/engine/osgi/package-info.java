/** The engine as an OSGi service. Only a framework loads this package, so the engine runs without OSGi too. */
package org.stockline.engine.osgi;
