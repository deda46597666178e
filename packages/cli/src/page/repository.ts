/** The page of `emfkit serve`: the editor on one branch of the repository that serves it. */
import { repositoryPage } from './repository/repository-page.js';
import { startPage } from './shared/page.js';

startPage(repositoryPage);
