-- Creates Roadcast's database, its owner, and the role through which Grafana reads. Run it as an administrator, with
-- psql 15 or newer. Running it again only sets the passwords, which come from the environment.
\set ON_ERROR_STOP on
\getenv owner_password DB_OWNER_PASSWORD
\getenv reader_password DB_READER_PASSWORD

SELECT format('CREATE ROLE %I LOGIN', name)
FROM unnest(ARRAY['roadcast', 'roadcast_reader']) AS name
WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = name) \gexec
ALTER ROLE roadcast PASSWORD :'owner_password';
ALTER ROLE roadcast_reader PASSWORD :'reader_password';
ALTER ROLE roadcast_reader SET statement_timeout = '30s';

-- The administrator of a managed server is no superuser, and may give things only to a role that it belongs to.
GRANT roadcast TO CURRENT_USER;
SELECT 'CREATE DATABASE roadcast OWNER roadcast'
WHERE NOT EXISTS (SELECT FROM pg_database WHERE datname = 'roadcast') \gexec
REVOKE ALL ON DATABASE roadcast FROM PUBLIC;
GRANT CONNECT ON DATABASE roadcast TO roadcast_reader;

-- The reader gets the views in this schema, those of later releases too, and no table.
\connect roadcast
CREATE SCHEMA IF NOT EXISTS dashboards AUTHORIZATION roadcast;
GRANT USAGE ON SCHEMA dashboards TO roadcast_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA dashboards TO roadcast_reader;
ALTER DEFAULT PRIVILEGES FOR ROLE roadcast IN SCHEMA dashboards GRANT SELECT ON TABLES TO roadcast_reader;
