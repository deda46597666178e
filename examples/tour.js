// Starts the tour, once it is built. Its code is in src/.
import './dist/tour.js';
