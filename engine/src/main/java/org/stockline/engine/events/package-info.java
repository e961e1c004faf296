/** The discrete-event simulation of the whole system. It uses no formula of the model, so that it can check them. */
package org.stockline.engine.events;
