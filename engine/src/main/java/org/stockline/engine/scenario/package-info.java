/** The question put to the engine: demand, service, lead time, costs, policy and constraints. */
package org.stockline.engine.scenario;
