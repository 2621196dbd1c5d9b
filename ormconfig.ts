import { readEnvironment } from './src/config/environment.js';
import { loadDatabaseLocation } from './src/config/settings.js';
import { createDataSource } from './src/database/data-source.js';

// For the TypeORM CLI, on the database that the server would use: npm run typeorm -- migration:show
export default createDataSource(loadDatabaseLocation(readEnvironment()));
