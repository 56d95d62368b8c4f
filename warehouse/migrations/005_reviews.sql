-- Reviewers' marks. A mark keeps its finding's words, because a correction makes the finding go away.
create schema if not exists qa;

create table qa.reviews (
    inventory varchar not null,
    finding_id varchar not null,
    review_status varchar not null check (review_status in ('open', 'confirmed', 'corrected')),
    review_note varchar,
    reviewed_at timestamp not null,
    check_name varchar not null,
    facility_id varchar,
    message varchar not null
);
