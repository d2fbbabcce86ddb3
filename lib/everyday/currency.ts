export { currencyIn, defaultCurrency } from '../../facets/monetary/text/currency.js';
