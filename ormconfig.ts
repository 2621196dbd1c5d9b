import { readEnvironment } from './src/common/config/environment.js';
import { loadDatabaseLocation } from './src/common/config/settings.js';
import { createDataSource } from './src/database/data-source.js';

// For the TypeORM CLI, on the database that the server would use: npm run typeorm -- migration:show
export default createDataSource(loadDatabaseLocation(readEnvironment()));
