/** The engine's answer. */
package org.stockline.engine.result;
