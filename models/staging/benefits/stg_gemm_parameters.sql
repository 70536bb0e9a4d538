-- One row per cause and age of GEMM. The user's rows replace all packaged ones of their cause.
with offers as (
    {{ packaged_and_users(ref('gemm_parameters'), source('raw', 'gemm_parameter')) }}
)

select * replace (try_cast(age as integer) as age) from offers
{{ keep_most_specific(per='cause', by=precedence(origin='is_users')) }}
