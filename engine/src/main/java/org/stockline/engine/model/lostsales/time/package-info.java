/** The exact law of a customer's time in the system with one server, by inverting its Laplace transform. */
package org.stockline.engine.model.lostsales.time;
