-- A database of schema version 1, written by the chat of commit fcf82e6: pg_dump --inserts, less comments and psql commands.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.order_and_announce() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
  begin
    perform pg_advisory_xact_lock(hashtext('chat messages'));
    notify messages;
    return null;
  end $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.messages (
    id bigint NOT NULL,
    user_id bigint NOT NULL,
    text text NOT NULL,
    sent_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE public.messages ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.messages_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.users (
    id bigint NOT NULL,
    name text NOT NULL,
    token uuid DEFAULT gen_random_uuid() NOT NULL,
    message_count integer DEFAULT 0 NOT NULL
);
ALTER TABLE public.users ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.users_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.messages OVERRIDING SYSTEM VALUE VALUES (1, 1, 'Hello', '2026-12-20 06:11:47.354174+00');
INSERT INTO public.messages OVERRIDING SYSTEM VALUE VALUES (2, 2, 'It''s "two"
lines 🎉', '2026-12-20 06:11:47.456557+00');
INSERT INTO public.messages OVERRIDING SYSTEM VALUE VALUES (3, 1, '=1+1', '2026-12-20 06:11:47.565176+00');
INSERT INTO public.messages OVERRIDING SYSTEM VALUE VALUES (4, 3, 'Who am I?', '2026-12-20 06:11:47.709601+00');
INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES (2, 'Zoë', '939a367d-9bcb-427f-bc40-266d892d0c89', 1);
INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES (1, 'Ada', '08576ddd-2163-45c4-9bb2-fced25b16c93', 2);
INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES (3, '​', 'c93a5e42-e817-4e7e-a0c1-831e2c65ca10', 1);
SELECT pg_catalog.setval('public.messages_id_seq', 4, true);
SELECT pg_catalog.setval('public.users_id_seq', 3, true);
ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_name_key UNIQUE (name);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_token_key UNIQUE (token);
CREATE TRIGGER order_and_announce BEFORE INSERT ON public.messages FOR EACH STATEMENT EXECUTE FUNCTION public.order_and_announce();
ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);
